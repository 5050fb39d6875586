// The Preact entry. It binds the framework-independent table component to Preact's functions and types,
// which `host.ts` supplies. `lean.ts`, `interactive.ts` and `virtual.ts` do the same for the other entries.

import type { Grid } from '../../core/grid/grid.js';
import { createTableComponent } from '../../core/jsx/render.js';
import type { AnyRecord } from '../../core/options/types.js';
import { GRID_FEATURES } from '../../features/all.js';
import { wrappers } from '../../features/wrappers/wrappers.js';
import { collectFrom } from '../components/collect.js';
import type { FullTable } from '../components/components.js';
import { withMarkers } from '../components/components.js';
import type * as props from '../components/props.js';
import type { Typed } from '../components/strict.js';
import { forwardingRef, type Host, runtime } from './host.js';
import { withoutHooks } from './without-hooks.js';

export { Cell, Col, Cols, Note, Row, Rule, Section } from './markers.js';

/** Renders a table from markers, records or a Grid. */
export const Table = createTableComponent(
  [wrappers, ...GRID_FEATURES],
  runtime,
  forwardingRef,
) as FullTable<Host>;

/** The Grid of a `<Table>` element, without rendering it. */
export const collect = (element: Host['element']): Grid =>
  collectFrom(element, runtime, withoutHooks);

export const typed: Typed<Host> = (options?: object) => withMarkers({ Table }, options);

export type TableProps<Row = AnyRecord> = props.HostTableProps<Host, Row>;
export type ColsProps = props.HostColsProps<Host>;
export type ColProps<Row = AnyRecord> = props.HostColProps<Host, Row>;
export type SectionProps<Row = AnyRecord> = props.HostSectionProps<Host, Row>;
export type RowProps = props.HostRowProps<Host>;
export type CellProps<Row = AnyRecord> = props.HostCellProps<Host, Row>;
export type NoteProps = props.HostNoteProps<Host>;
export type RuleProps<Row = AnyRecord> = props.HostRuleProps<Host, Row>;
