// The options of a table that has all features. They are the same in JSX, in the builder and in
// the data functions.

import type { Attributes } from '../core/base/attributes.js';
import type { Name } from '../core/base/names.js';
import type {
  AnyRecord,
  ColAttributes,
  CoreCellOptions,
  CoreColOptions,
  CoreTableOptions,
  Stripes,
} from '../core/options/types.js';
import type { CalculateOptions } from './calculations/calculations.js';
import type { ControlsOptions } from './controls/controls.js';
import type { DecimalsOptions } from './decimals/decimals.js';
import type { DetailsOptions } from './details/details.js';
import type { NotesOptions } from './notes/note.js';
import type { OutlineOptions } from './outline/headings.js';
import type { FieldOptions, LabelsOptions, RowsOfRecords } from './records/options.js';
import type { RollUpOptions } from './roll-up/roll-up.js';
import type { CellView } from './rules/view-types.js';
import type { SortableOptions, SortGroupsOptions } from './sort-links/sort-links.js';
import type { TotalsOptions } from './totals/total-rows.js';
import type { ColTotalOptions } from './totals/totals.js';

/** Options for a whole table. */
export interface TableOptions<Content = unknown, Caption = Attributes>
  extends CoreTableOptions<Content, Caption>,
    TotalsOptions<Content>,
    RollUpOptions,
    OutlineOptions,
    SortGroupsOptions,
    NotesOptions<Content> {}

export interface ColOptions<Row = AnyRecord, Content = unknown, ColName = Name, Cell = Attributes>
  extends CoreColOptions<Row, Content, ColName, Cell>,
    FieldOptions<Row, Content>,
    ColTotalOptions<Row>,
    CalculateOptions<Row>,
    DecimalsOptions,
    SortableOptions,
    ControlsOptions {}

/** A column's options, where `children` holds the columns of a group. */
export type ColObject<Row, Content, More = unknown> = ColOptions<Row, Content> &
  ColAttributes &
  More & { children?: readonly ColSpec<Row, Content, More>[] };

/** A column: its name alone, or its options and attributes. */
export type ColSpec<Row = AnyRecord, Content = unknown, More = unknown> =
  Name | ColObject<Row, Content, More>;

export interface CellOptions<Row = AnyRecord>
  extends CoreCellOptions<(cell: CellView<Row>) => unknown> {}

/** How the records of one section become rows. */
export interface RecordRowOptions<Row = AnyRecord, Content = unknown, Tr = Attributes>
  extends RowsOfRecords<Row, Content, Tr>,
    RollUpOptions,
    DetailsOptions<Row, Content> {
  stripes?: Stripes;
}

/** Which fields of the records become columns. */
export interface RecordColOptions<Row = AnyRecord, Content = unknown, More = unknown>
  extends LabelsOptions<Content> {
  /** Filters and orders the columns. The default is every field of every record. */
  cols?: readonly ColSpec<Row, Content, More>[];
}
