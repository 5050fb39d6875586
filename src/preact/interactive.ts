import { withMarkers } from '../components/components.js';
import type { TableProps } from '../components/props.js';
import type {
  InteractiveComponent,
  InteractiveProps,
  TypedInteractive,
} from '../interactive/props.js';
import { useInteractiveTable } from '../interactive/use-interactive-table.js';
import type { AnyRecord } from '../options/types.js';
import { framework } from './framework.js';
import { forwardingRef, type Host } from './host.js';
import { Table } from './index.js';

const component = /* @__PURE__ */ forwardingRef('InteractiveTable', function useRender(props) {
  return useInteractiveTable(props, framework);
});

export type { ColumnFilter, InteractiveView, TableState, TableWords } from '../controls/index.js';
export { stateFromParams, stateToParams } from '../controls/params.js';
export { requestFor } from '../controls/request-for.js';
export type {
  RecordSource,
  SourceReply,
  SourceRequest,
  SourceSelection,
} from '../source/protocol.js';
export type InteractiveTableProps<Row = AnyRecord> = TableProps<Host, Row> &
  InteractiveProps<Host, Row>;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as InteractiveComponent<Host>;

export const typed: TypedInteractive<Host, { InteractiveTable: unknown }> = (options?: object) =>
  withMarkers({ Table, InteractiveTable }, options);
