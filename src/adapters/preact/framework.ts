import { Component, options } from 'preact';
import type { Framework } from '../../ui/widgets/widgets.js';
import { runtime } from './host.js';

export const framework: Framework = {
  runtime,
  events: { input: 'onInput', focus: 'onFocusIn', blur: 'onFocusOut' },
  // Importing `flushSync` would pull in all of preact/compat.
  flush(change) {
    const usual = options.debounceRendering;
    let renderAll: (() => void) | undefined;
    options.debounceRendering = (queued) => {
      renderAll = queued;
    };
    try {
      change();
      renderAll?.();
    } finally {
      options.debounceRendering = usual;
    }
  },
  // @preact/signals gives every component this method.
  tracksSignals: () =>
    !!Component.prototype.shouldComponentUpdate && typeof document !== 'undefined',
};
