import type { Props } from '../base/attributes.js';
import type { Grid } from '../grid/grid.js';
import * as markers from '../jsx/markers.js';
import type * as props from '../jsx/props.js';
import type { Components, TypedComponents } from '../jsx/props.js';
import { renderTable } from '../jsx/render.js';
import { collectFrom } from '../jsx/table-grid.js';
import type { AnyRecord } from '../rules/views.js';
import { withoutHooks } from './dispatcher.js';
import { forwardingRef, type Host, runtime } from './host.js';

const table = /* @__PURE__ */ forwardingRef('Table', (props: Props) => renderTable(props, runtime));

/** Renders a table from markers, records or a Grid. */
export const Table = table as Components<Host>['Table'];
/** Declares the columns. */
export const Cols: Components<Host>['Cols'] = markers.Cols;
/** Declares a column or a group. Within a `Section`, it styles a column in that section alone. */
export const Col: Components<Host>['Col'] = markers.Col;
/** The head, the foot or a body. */
export const Section: Components<Host>['Section'] = markers.Section;
/** A row, or a group of rows. */
export const Row: Components<Host>['Row'] = markers.Row;
/** A cell that covers every slot under its row and its column. */
export const Cell: Components<Host>['Cell'] = markers.Cell;
/** Styles or computes what it selects. Within a `Section`, it applies to that section alone. */
export const Rule: Components<Host>['Rule'] = markers.Rule;
/** A footnote on a cell, a label or the caption, or a source note. */
export const Note: Components<Host>['Note'] = markers.Note;

/** The Grid of a `<Table>` element, without rendering it. */
export function collect(element: Host['element']): Grid {
  return collectFrom(element, Table, runtime, withoutHooks);
}

/** The same components, in which a column name that is not in `Cols` fails to compile. */
export function typed<
  Cols extends string = string,
  Row extends object = AnyRecord,
>(): TypedComponents<Host, Cols, Row> {
  return { Table, Cols, Col, Section, Row, Cell, Rule, Note } as TypedComponents<Host, Cols, Row>;
}

export type TableProps<Row = AnyRecord> = props.TableProps<Host, Row>;
export type ColsProps = props.ColsProps<Host>;
export type ColProps<Row = AnyRecord> = props.ColProps<Host, Row>;
export type SectionProps<Row = AnyRecord> = props.SectionProps<Host, Row>;
export type RowProps = props.RowProps<Host>;
export type CellProps<Row = AnyRecord> = props.CellProps<Host, Row>;
export type NoteProps = props.NoteProps<Host>;
export type RuleProps<Row = AnyRecord> = props.RuleProps<Host, Row>;
