import { useId, useState, useSyncExternalStore } from 'react';
import type { VirtualHooks } from '../../ui/virtual/virtualizing.js';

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

export const virtualHooks: VirtualHooks = { useId, useRedraw };
