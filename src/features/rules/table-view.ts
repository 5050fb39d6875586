import { fail, quote } from '../../core/base/errors.js';
import type { Name } from '../../core/base/names.js';
import { describeSection } from '../../core/grid/describe.js';
import { isNamed } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Section, SectionType } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { lookUpCol, lookUpRow, shownRows } from './look-up.js';
import type { Address } from './match.js';
import type { Sheet } from './sheet.js';
import { View } from './view.js';
import type { CellView, LineView, Lookup, SectionView, TableView } from './view-types.js';

export class SheetTableView extends View implements TableView {
  readonly target = 'table';
  readonly address: Address = {};
  // Cached, since a formula may read these lists once for each row.
  #rows: readonly LineView[] | undefined;
  #cols: readonly LineView[] | undefined;

  get rows(): readonly LineView[] {
    this.#rows ??= rowViews(this.sheet);
    return this.#rows;
  }

  get cols(): readonly LineView[] {
    this.#cols ??= this.sheet.grid.cols.shown.map((col) => this.sheet.colView(col));
    return this.#cols;
  }

  row(name: Lookup): LineView;
  row(at: Name): LineView | undefined;
  row(at: Name): LineView | undefined {
    const row = lookUpRow(this.sheet, at);
    return row && this.sheet.rowView(row);
  }

  col(name: Lookup): LineView;
  col(at: Name): LineView | undefined;
  col(at: Name): LineView | undefined {
    const col = lookUpCol(this.sheet, at);
    return col && this.sheet.colView(col);
  }

  cell(row: Lookup, col: Lookup): CellView;
  cell(row: Name, col: Name): CellView | undefined;
  cell(row: Name, col: Name): CellView | undefined {
    return this.row(row)?.cell(col as Lookup);
  }

  section(name: string): SectionView {
    const { sections } = this.sheet.grid;
    return this.sheet.sectionView(
      sections.find((section) => isNamed(section, name)) ??
        fail(
          'unknown-name',
          `Unknown section ${quote(name)}. The table has ${sections.map(describeSection).join(', ')}.`,
        ),
    );
  }

  aggregate(aggregate: Aggregate<AnyRecord>, within: { row?: Name; col?: Name } = {}): unknown {
    const { sheet } = this;
    const [row, col] = [within.row, within.col].map((at) => (typeof at === 'number' ? [at] : at));
    return this.aggregateBlock(
      { row: row ? lookUpRow(sheet, row) : undefined, col: lookUpCol(sheet, col ?? '')! },
      aggregate,
    );
  }

  describe(): string {
    return 'the table';
  }
}

export class SheetSectionView extends View implements SectionView {
  readonly target = 'section';
  readonly address: { section: Section };
  readonly type: SectionType;
  readonly name: string | undefined;
  #rows: readonly LineView[] | undefined;

  constructor(sheet: Sheet, section: Section) {
    super(sheet);
    this.address = { section };
    this.type = section.type;
    this.name = section.name;
  }

  get rows(): readonly LineView[] {
    this.#rows ??= rowViews(this.sheet, this.address.section);
    return this.#rows;
  }

  row(name: Lookup): LineView;
  row(at: Name): LineView | undefined;
  row(at: Name): LineView | undefined {
    const row = lookUpRow(this.sheet, at, this.address.section);
    return row && this.sheet.rowView(row);
  }

  describe(): string {
    return describeSection(this.address.section);
  }
}

const rowViews = (sheet: Sheet, section?: Section): LineView[] =>
  toArray(shownRows(sheet, section)).map((row) => sheet.rowView(row));
