import React from 'react';
import { escapeHtml } from '../../core/base/escape.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { printerOf } from '../../core/jsx/print-cells.js';

const text = (content: string): string => escapeHtml(content, '&#x27;');
const printer = printerOf({ attribute: (name, value) => `${name}="${text(`${value}`)}"`, text });

/** A test renderer also has no DOM, but only a server calls `getServerSnapshot`, the third argument. */
const useIsServer = (): boolean =>
  !!React.useSyncExternalStore?.(
    () => () => {},
    () => false,
    () => true,
  );

export const usePrinter: Runtime['usePrinter'] = () =>
  typeof document === 'undefined' && useIsServer() ? printer : undefined;
