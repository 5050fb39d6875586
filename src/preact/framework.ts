import { Component } from 'preact';
import type { Framework } from '../interactive/kit.js';
import { runtime } from './host.js';

export const framework: Framework = {
  runtime,
  events: { input: 'onInput', focus: 'onFocusIn', blur: 'onFocusOut' },
  // @preact/signals gives every component this method.
  tracksSignals: () =>
    !!Component.prototype.shouldComponentUpdate && typeof document !== 'undefined',
};
