import { failHere } from '../grid/errors.js';
import type { Axis, Line, Section } from '../grid/grid.js';
import { describe, describeSection, leavesOf, pathOf } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { membersIn, positionIn } from '../grid/order.js';
import type { AnyRecord, CellView, LineView, Lookup } from '../rules/views.js';
import type { Aggregate } from '../values/aggregate.js';
import type { Place } from './match.js';
import { Ref } from './ref.js';
import type { Sheet } from './sheet.js';

/** A row or a column as callbacks see it. A column has a section if it is seen from a body. */
export class LineRef extends Ref implements LineView {
  readonly target: 'row' | 'col';
  readonly place: Place;
  readonly line: Line;
  private readonly axis: Axis;
  private shownCells: readonly CellView[] | undefined;

  constructor(sheet: Sheet, target: 'row' | 'col', line: Line, section: Section | undefined) {
    super(sheet);
    this.target = target;
    this.line = line;
    this.place = target === 'row' ? { section, rowLine: line } : { section, colLine: line };
    this.axis = target === 'row' ? section!.rows : sheet.grid.cols;
  }

  get name(): string {
    return this.path.join('.');
  }

  get path(): string[] {
    return pathOf(this.line);
  }

  get label(): unknown {
    return this.line.label;
  }

  get index(): number {
    return positionIn(this.axis.shown, this.line);
  }

  get count(): number {
    return this.axis.shown.length;
  }

  get data(): unknown {
    return this.line.data;
  }

  get record(): AnyRecord | undefined {
    return this.target === 'row' ? (this.line.data as AnyRecord | undefined) : undefined;
  }

  get group(): LineView | undefined {
    const { parent } = this.line;
    return parent?.parent && this.peer(parent);
  }

  get previous(): LineView | undefined {
    return this.neighbour(-1);
  }

  get next(): LineView | undefined {
    return this.neighbour(1);
  }

  get cells(): readonly CellView[] {
    if (this.shownCells) return this.shownCells;
    const { table, grid } = this.sheet;
    const crossing = this.target === 'row' ? grid.cols.shown : table.shownRows(this.place.section);
    const own = membersIn(this.axis.shown, this.line);
    this.shownCells = [
      ...new Set(own.flatMap((line) => crossing.map((other) => this.cross(line, other)))),
    ];
    return this.shownCells;
  }

  cell(name: Lookup): CellView;
  cell(at: Name): CellView | undefined;
  cell(at: Name): CellView | undefined {
    const other = this.find(at);
    return other && this.cross(this.line, other);
  }

  value(at: Name): unknown {
    return this.cell(at)?.value;
  }

  sum(within?: Name): number {
    const sum = this.aggregate('sum', within) ?? 0;
    if (typeof sum !== 'number' && Math.abs(Number(sum)) > Number.MAX_SAFE_INTEGER) {
      failHere(
        'invalid-value',
        `the sum ${sum} has too many digits for a number. Use aggregate('sum').`,
      );
    }
    return Number(sum);
  }

  aggregate(aggregate: Aggregate<AnyRecord>, within?: Name): unknown {
    const { table, grid } = this.sheet;
    const other =
      within === undefined ? undefined : this.find(typeof within === 'number' ? [within] : within);
    return this.target === 'row'
      ? table.aggregateBlock({ row: this.line, col: other ?? grid.cols.root }, aggregate)
      : table.aggregateBlock(
          { row: other ?? this.place.section?.rows.root, col: this.line },
          aggregate,
        );
  }

  override get<Value>(name: string): Value {
    // A column has each property once, whichever body asks.
    const whole = this.target === 'col' ? this.sheet.table.colRef(this.line) : this;
    return whole === this ? super.get(name) : whole.get(name);
  }

  override peer(line: Line): LineRef {
    const { table } = this.sheet;
    return this.target === 'row' ? table.rowRef(line) : table.colRef(line, this.place.section);
  }

  describe(): string {
    return this.target === 'row'
      ? `row ${describe(this.line)} of ${describeSection(this.place.section!)}`
      : `column ${describe(this.line)}`;
  }

  private find(at: Name): Line | undefined {
    const { table } = this.sheet;
    return this.target === 'row' ? table.findCol(at) : table.findRow(at, this.place.section);
  }

  private cross(own: Line, other: Line): CellView {
    const [row, col] = this.target === 'row' ? [own, other] : [other, own];
    const cell = this.sheet.cell(firstLeaf(row), firstLeaf(col));
    cell.kept = true;
    return cell;
  }

  private neighbour(step: 1 | -1): LineView | undefined {
    const { all } = this.axis;
    const members = membersIn(all, this.line);
    const edge = members.at(step > 0 ? -1 : 0);
    let at = edge ? positionIn(all, edge) : -1;
    if (at < 0) return undefined;
    do at += step;
    while (all[at]?.totalOf);
    return all[at] && this.peer(all[at]!);
  }
}

const firstLeaf = (line: Line): Line => leavesOf(line)[0] ?? line;
