import { useId, useState } from 'preact/hooks';
import type { AnyRecord } from '../../core/options/types.js';
import type {
  InteractiveComponent,
  InteractiveProps,
  TypedInteractive,
} from '../../ui/interactive/props.js';
import type { VirtualOptions } from '../../ui/virtual/virtual-table.js';
import { createVirtualTable } from '../../ui/virtual/virtual-table.js';
import { withMarkers } from '../components/components.js';
import type { TableProps } from '../components/props.js';
import { framework } from './framework.js';
import { forwardingRef, type Host } from './host.js';
import { Table } from './index.js';
import { InteractiveTable } from './interactive.js';

function useRedraw(): () => void {
  const [, setTurn] = useState({});
  return () => setTurn({});
}

const useVirtualTable = /* @__PURE__ */ createVirtualTable(framework, { useId, useRedraw });

const component = /* @__PURE__ */ forwardingRef('VirtualTable', useVirtualTable);

export type VirtualTableProps<Row = AnyRecord> = TableProps<Host, Row> &
  InteractiveProps<Host, Row> &
  VirtualOptions;

/** An `InteractiveTable` that renders only the rows in sight. */
export const VirtualTable = component as InteractiveComponent<Host, VirtualOptions>;

export const typed: TypedInteractive<
  Host,
  { InteractiveTable: unknown; VirtualTable: VirtualOptions }
> = (options?: object) => withMarkers({ Table, InteractiveTable, VirtualTable }, options);
