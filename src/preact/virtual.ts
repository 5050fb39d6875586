import { useId, useState } from 'preact/hooks';
import type { Props } from '../base/attributes.js';
import type { InteractiveComponent, InteractiveProps } from '../interactive/props.js';
import type { TableProps } from '../jsx/props.js';
import type { AnyRecord } from '../rules/views.js';
import type { VirtualOptions } from '../virtual/virtual-table.js';
import { createVirtualTable } from '../virtual/virtual-table.js';
import { framework } from './framework.js';
import { type Host, withRef } from './host.js';

function useRedraw(): () => void {
  const [, setTurn] = useState({});
  return () => setTurn({});
}

const useVirtualTable = /* @__PURE__ */ createVirtualTable(framework, { useId, useRedraw });

const component: unknown = function VirtualTable(this: unknown, props: Props): unknown {
  return useVirtualTable(withRef(props, this));
};

export type VirtualTableProps<Row = AnyRecord> = TableProps<Host, Row> &
  InteractiveProps<Host, Row> &
  VirtualOptions;

/** An `InteractiveTable` that renders only the rows in sight. */
export const VirtualTable = component as InteractiveComponent<Host, VirtualOptions>;
