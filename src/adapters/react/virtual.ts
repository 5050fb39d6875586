'use client';

import { useId, useState, useSyncExternalStore } from 'react';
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

interface Store {
  read(): number;
  subscribe(listener: () => void): () => void;
  redraw(): boolean;
}

function createStore(): Store {
  let version = 0;
  let listener: (() => void) | undefined;
  return {
    read: (): number => version,
    subscribe(next: () => void): () => void {
      listener = next;
      return () => {
        listener = undefined;
      };
    },
    /** Returns false if there is no subscriber yet. */
    redraw(): boolean {
      version++;
      listener?.();
      return !!listener;
    },
  };
}

/** React may defer a state update from a scroll event until after the paint, but never a store update. */
function useRedraw(): () => void {
  const [store] = useState(createStore);
  const [, forceUpdate] = useState({});
  useSyncExternalStore(store.subscribe, store.read, store.read);
  // The first layout effect comes before React has subscribed.
  return () => store.redraw() || forceUpdate({});
}

const setup = /* @__PURE__ */ fullSetup(/* @__PURE__ */ virtualizing({ useId, useRedraw }));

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
