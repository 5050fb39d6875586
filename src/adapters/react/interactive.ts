'use client';

import type { AnyRecord } from '../../core/options/types.js';
import { fullSetup } from '../../ui/controls/all.js';
import { useInteractiveTable } from '../../ui/render/use-interactive-table.js';
import { withMarkers } from '../components/components.js';
import type {
  InteractiveComponent,
  InteractiveProps,
  TypedInteractive,
} from '../components/interactive.js';
import type { HostTableProps } from '../components/props.js';
import { framework } from './framework.js';
import { forwardingRef, type Host } from './host.js';
import { Table } from './index.js';

const setup = /* @__PURE__ */ fullSetup();

const component = /* @__PURE__ */ forwardingRef('InteractiveTable', function useRender(props) {
  return useInteractiveTable(props, setup, framework);
});

export type {
  RecordSource,
  SourceReply,
  SourceRequest,
  SourceSelection,
} from '../../server/protocol/protocol.js';
export type { InteractiveView } from '../../ui/api/view.js';
export type { TableWords } from '../../ui/api/words.js';
export { requestFor } from '../../ui/request-for.js';
export { stateFromParams, stateToParams } from '../../ui/state/params.js';
export type { ColumnFilter, TableState } from '../../ui/state/state.js';
export type InteractiveTableProps<Row = AnyRecord> = HostTableProps<Host, Row> &
  InteractiveProps<Host, Row>;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as InteractiveComponent<Host>;

export const typed: TypedInteractive<Host, { InteractiveTable: unknown }> = (options?: object) =>
  withMarkers({ Table, InteractiveTable }, options);
