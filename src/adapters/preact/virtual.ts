import type { AnyRecord } from '../../core/options/types.js';
import type { VirtualOptions } from '../../ui/api/options.js';
import { fullSetup } from '../../ui/controls/all.js';
import { useInteractiveTable } from '../../ui/render/use-interactive-table.js';
import { virtualizing } from '../../ui/virtual/virtualizing.js';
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
import { InteractiveTable } from './interactive.js';
import { virtualHooks } from './virtual-hooks.js';

const setup = /* @__PURE__ */ fullSetup(/* @__PURE__ */ virtualizing(virtualHooks));

const component = /* @__PURE__ */ forwardingRef('VirtualTable', function useRender(props) {
  return useInteractiveTable(props, setup, framework);
});

export type VirtualTableProps<Row = AnyRecord> = HostTableProps<Host, Row> &
  InteractiveProps<Host, Row> &
  VirtualOptions;

/** An `InteractiveTable` that renders only the rows in the viewport. */
export const VirtualTable = component as InteractiveComponent<Host, VirtualOptions>;

export const typed: TypedInteractive<
  Host,
  { InteractiveTable: unknown; VirtualTable: VirtualOptions }
> = (options?: object) => withMarkers({ Table, InteractiveTable, VirtualTable }, options);
