import type { AnyRecord } from '../../core/options/types.js';
import type {
  InteractiveComponent,
  InteractiveProps,
  TypedInteractive,
} from '../../ui/interactive/props.js';
import { useInteractiveTable } from '../../ui/interactive/use-interactive-table.js';
import { withMarkers } from '../components/components.js';
import type { TableProps } from '../components/props.js';
import { framework } from './framework.js';
import { forwardingRef, type Host } from './host.js';
import { Table } from './index.js';

const component = /* @__PURE__ */ forwardingRef('InteractiveTable', function useRender(props) {
  return useInteractiveTable(props, framework);
});

export type {
  RecordSource,
  SourceReply,
  SourceRequest,
  SourceSelection,
} from '../../server/protocol/protocol.js';
export type {
  ColumnFilter,
  InteractiveView,
  TableState,
  TableWords,
} from '../../ui/controls/index.js';
export { stateFromParams, stateToParams } from '../../ui/controls/params.js';
export { requestFor } from '../../ui/controls/request-for.js';
export type InteractiveTableProps<Row = AnyRecord> = TableProps<Host, Row> &
  InteractiveProps<Host, Row>;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as InteractiveComponent<Host>;

export const typed: TypedInteractive<Host, { InteractiveTable: unknown }> = (options?: object) =>
  withMarkers({ Table, InteractiveTable }, options);
