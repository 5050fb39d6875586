import { jsxAttr, jsxEscape } from 'preact/jsx-runtime';
import type { Runtime } from '../../core/jsx/elements.js';
import { printerOf } from '../../core/jsx/print-cells.js';

// Preact's precompiled JSX serializes with these same helpers.
const printer = printerOf({
  attribute: (name, value) => `${jsxAttr(name.toLowerCase(), value)}`,
  text: jsxEscape,
});

export const usePrinter: Runtime['usePrinter'] = () =>
  typeof document === 'undefined' ? printer : undefined;
