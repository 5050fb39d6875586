import { failUnlocated } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { describeLine, describeRow } from '../../core/grid/describe.js';
import { leavesOf, pathOf } from '../../core/grid/lines.js';
import { itemAt, toArray } from '../../core/grid/lists.js';
import type { Axis, Line } from '../../core/grid/model.js';
import { membersIn, positionIn } from '../../core/grid/order.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { lookUpCol, lookUpRow, shownRows } from './look-up.js';
import type { Address } from './match.js';
import type { Sheet, Target } from './sheet.js';
import { View } from './view.js';
import type { CellView, LineView, Lookup } from './view-types.js';

/** The view of a row or a column. A column's view has a section if it is limited to one body. */
export class SheetLineView extends View implements LineView {
  readonly target: 'row' | 'col';
  readonly address: Address;
  readonly #line: Line;
  readonly #axis: Axis;
  #cells: readonly CellView[] | undefined;

  constructor(sheet: Sheet, address: Address) {
    super(sheet);
    const { section, row, col } = address;
    this.target = row ? 'row' : 'col';
    this.address = address;
    this.#line = row ?? col!;
    this.#axis = row ? section!.rows : sheet.grid.cols;
  }

  get name(): string {
    return this.path.join('.');
  }

  get path(): string[] {
    return pathOf(this.#line);
  }

  get label(): unknown {
    return this.#line.label;
  }

  get index(): number {
    return positionIn(this.#axis.shown, this.#line);
  }

  get count(): number {
    return this.#axis.shown.length;
  }

  get data(): unknown {
    return this.#line.data;
  }

  get record(): AnyRecord | undefined {
    return this.address.row?.data as AnyRecord | undefined;
  }

  get group(): LineView | undefined {
    const { parent } = this.#line;
    return parent?.parent && this.peer(parent);
  }

  get previous(): LineView | undefined {
    return this.#neighbour(-1);
  }

  get next(): LineView | undefined {
    return this.#neighbour(1);
  }

  get cells(): readonly CellView[] {
    if (this.#cells) return this.#cells;
    const { sheet, address } = this;
    const crossing: readonly Line[] = address.row
      ? sheet.grid.cols.shown
      : toArray(shownRows(sheet, address.section));
    const own = membersIn(this.#axis.shown, this.#line);
    this.#cells = [
      ...new Set(own.flatMap((line) => crossing.map((other) => this.#cross(line, other)))),
    ];
    return this.#cells;
  }

  cell(name: Lookup): CellView;
  cell(at: Name): CellView | undefined;
  cell(at: Name): CellView | undefined {
    const other = this.#find(at);
    return other && this.#cross(this.#line, other);
  }

  value(at: Name): unknown {
    return this.cell(at)?.value;
  }

  sum(within?: Name): number {
    const sum = this.aggregate('sum', within) ?? 0;
    if (typeof sum !== 'number' && Math.abs(Number(sum)) > Number.MAX_SAFE_INTEGER) {
      failUnlocated(
        'invalid-value',
        `the sum ${sum} has too many digits for a number. Use aggregate('sum').`,
      );
    }
    return Number(sum);
  }

  aggregate(aggregate: Aggregate<AnyRecord>, within?: Name): unknown {
    const { section, row, col } = this.address;
    const other =
      within === undefined ? undefined : this.#find(typeof within === 'number' ? [within] : within);
    return this.aggregateBlock(
      { row: row ?? other ?? section?.rows.root, col: col ?? other ?? this.sheet.grid.cols.root },
      aggregate,
    );
  }

  override get<Value>(name: string): Value {
    // A column's properties are shared by all bodies, so its view without a section computes them.
    const { section, col } = this.address;
    return col && section ? this.sheet.colView(col).get(name) : super.get(name);
  }

  override peer(line: Line): Target & LineView {
    const { sheet, address } = this;
    return address.row ? sheet.rowView(line) : sheet.colView(line, address.section);
  }

  describe(): string {
    const { section, row } = this.address;
    return row ? describeRow(section!, row) : `column ${describeLine(this.#line)}`;
  }

  #find(at: Name): Line | undefined {
    const { sheet, address } = this;
    return address.row ? lookUpCol(sheet, at) : lookUpRow(sheet, at, address.section);
  }

  #cross(own: Line, other: Line): CellView {
    const [row, col] = this.address.row ? [own, other] : [other, own];
    const cell = this.sheet.cellView(firstLeaf(row), firstLeaf(col));
    cell.kept = true;
    return cell;
  }

  #neighbour(step: 1 | -1): LineView | undefined {
    const { all } = this.#axis;
    const edge = membersIn(all, this.#line).at(step > 0 ? -1 : 0);
    let at = edge ? positionIn(all, edge) : -1;
    if (at < 0) return undefined;
    do at += step;
    while (itemAt(all, at)?.totalOf);
    const line = itemAt(all, at);
    return line && this.peer(line);
  }
}

const firstLeaf = (line: Line): Line => leavesOf(line)[0] ?? line;
