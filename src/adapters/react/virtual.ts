'use client';

import { useId, useState, useSyncExternalStore } from 'react';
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

interface Store {
  read(): number;
  subscribe(listener: () => void): () => void;
  redraw(): boolean;
}

function createStore(): Store {
  let turn = 0;
  let listener: (() => void) | undefined;
  return {
    read: (): number => turn,
    subscribe(next: () => void): () => void {
      listener = next;
      return () => {
        listener = undefined;
      };
    },
    /** False if nothing listens yet. */
    redraw(): boolean {
      turn++;
      listener?.();
      return !!listener;
    },
  };
}

/** React may put off a state that is set on scroll until after the paint, but never a store. */
function useRedraw(): () => void {
  const [store] = useState(createStore);
  const [, setTurn] = useState({});
  useSyncExternalStore(store.subscribe, store.read, store.read);
  // The first layout effect comes before React has subscribed.
  return () => store.redraw() || setTurn({});
}

export type VirtualTableProps<Row = AnyRecord> = TableProps<Host, Row> &
  InteractiveProps<Host, Row> &
  VirtualOptions;

/** An `InteractiveTable` that renders only the rows in sight. */
export const VirtualTable = /* @__PURE__ */ forwardingRef(
  'VirtualTable',
  /* @__PURE__ */ createVirtualTable(framework, { useId, useRedraw }),
) as InteractiveComponent<Host, VirtualOptions>;

export const typed: TypedInteractive<
  Host,
  { InteractiveTable: unknown; VirtualTable: VirtualOptions }
> = (options?: object) => withMarkers({ Table, InteractiveTable, VirtualTable }, options);
