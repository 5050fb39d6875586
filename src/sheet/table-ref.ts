import { fail, quote } from '../grid/errors.js';
import { bodyRows, isBody, type Line, type Section, type SectionType } from '../grid/grid.js';
import { describeSection, findLine, unknownName } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { remember } from '../grid/remember.js';
import type {
  AnyRecord,
  CellView,
  LineView,
  Lookup,
  SectionView,
  TableView,
} from '../rules/views.js';
import type { Aggregate } from '../values/aggregate.js';
import { LineRef } from './line-ref.js';
import { isNamed, type Place } from './match.js';
import { noteAggregate, Ref } from './ref.js';
import type { Sheet } from './sheet.js';
import { aggregateBlock, type Block } from './totals.js';

/** The table as callbacks see it. It hands out one ref for each line and section. */
export class TableRef extends Ref implements TableView {
  readonly target = 'table';
  readonly place: Place = {};
  private readonly rowRefs = new Map<Line, LineRef>();
  private readonly colRefs = new Map<Section | undefined, Map<Line, LineRef>>();
  private readonly sectionRefs = new Map<Section, SectionRef>();
  private readonly lists = new Map<readonly Line[], readonly LineView[]>();
  private bodyRows: readonly Line[] | undefined;

  get rows(): readonly LineView[] {
    return this.viewsOf(this.shownRows(), (row) => this.rowRef(row));
  }

  get cols(): readonly LineView[] {
    return this.viewsOf(this.sheet.grid.cols.shown, (col) => this.colRef(col));
  }

  /** Kept, since a formula may read such a list once for each row. */
  viewsOf(lines: readonly Line[], toView: (line: Line) => LineView): readonly LineView[] {
    return remember(this.lists, lines, () => lines.map(toView));
  }

  row(name: Lookup): LineView;
  row(at: Name, section?: Section): LineView | undefined;
  row(at: Name, section?: Section): LineView | undefined {
    const line = this.findRow(at, section);
    return line && this.rowRef(line);
  }

  col(name: Lookup): LineView;
  col(at: Name): LineView | undefined;
  col(at: Name): LineView | undefined {
    const line = this.findCol(at);
    return line && this.colRef(line);
  }

  cell(row: Lookup, col: Lookup): CellView;
  cell(row: Name, col: Name): CellView | undefined;
  cell(row: Name, col: Name): CellView | undefined {
    return (this.row(row) as LineRef | undefined)?.cell(col);
  }

  section(name: string): SectionView {
    const { sections } = this.sheet.grid;
    return this.sectionRef(
      sections.find((section) => isNamed(section, name)) ??
        fail(
          'unknown-name',
          `Unknown section ${quote(name)}. The table has ${sections.map(describeSection).join(', ')}.`,
        ),
    );
  }

  aggregate(aggregate: Aggregate<AnyRecord>, within: { row?: Name; col?: Name } = {}): unknown {
    const [row, col] = [within.row, within.col].map((at) => (typeof at === 'number' ? [at] : at));
    const block = { row: row ? this.findRow(row) : undefined, col: this.findCol(col ?? '')! };
    return this.aggregateBlock(block, aggregate);
  }

  aggregateBlock(block: Block, aggregate: Aggregate<never>): unknown {
    noteAggregate(this.sheet, block);
    return aggregateBlock(this.sheet, block, aggregate);
  }

  describe(): string {
    return 'the table';
  }

  rowRef(row: Line): LineRef {
    return remember(
      this.rowRefs,
      row,
      () => new LineRef(this.sheet, 'row', row, this.sheet.sectionOf(row)),
    );
  }

  colRef(col: Line, section?: Section): LineRef {
    const refs = remember(this.colRefs, section, () => new Map());
    return remember(refs, col, () => new LineRef(this.sheet, 'col', col, section));
  }

  sectionRef(section: Section): SectionRef {
    return remember(this.sectionRefs, section, () => new SectionRef(this.sheet, section));
  }

  shownRows(section?: Section): readonly Line[] {
    if (section) return section.rows.shown;
    this.bodyRows ??= bodyRows(this.sheet.grid, 'shown');
    return this.bodyRows;
  }

  /** A position counts in `section`, or in all bodies. A name is sought there first. */
  findRow(at: Name, section?: Section): Line | undefined {
    if (typeof at === 'number') return this.shownRows(section)[at];
    const { sections } = this.sheet.grid;
    const roots = [section ?? [], sections.filter(isBody), sections]
      .flat()
      .map(({ rows }) => rows.root);
    for (const root of roots) {
      const line = findLine(root, at);
      if (line) return line;
    }
    return unknownName('row', at, [...new Set(roots)], this.asker());
  }

  findCol(at: Name): Line | undefined {
    const { root, shown } = this.sheet.grid.cols;
    if (typeof at === 'number') return shown[at];
    return findLine(root, at) ?? unknownName('column', at, [root], this.asker());
  }

  private asker(): string {
    return this.sheet.lazy.stack.at(-1)?.describe() ?? 'a callback';
  }
}

/** A section as callbacks see it. */
class SectionRef extends Ref implements SectionView {
  readonly target = 'section';
  readonly place: { section: Section };
  readonly type: SectionType;
  readonly name: string | undefined;

  constructor(sheet: Sheet, section: Section) {
    super(sheet);
    this.place = { section };
    this.type = section.type;
    this.name = section.name;
  }

  get rows(): readonly LineView[] {
    const { table } = this.sheet;
    return table.viewsOf(this.place.section.rows.shown, (row) => table.rowRef(row));
  }

  row(name: Lookup): LineView;
  row(at: Name): LineView | undefined;
  row(at: Name): LineView | undefined {
    return this.sheet.table.row(at, this.place.section);
  }

  describe(): string {
    return describeSection(this.place.section);
  }
}
