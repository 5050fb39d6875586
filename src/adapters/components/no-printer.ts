import type { Runtime } from '../../core/jsx/elements.js';

/** Stands in for each framework's `printer.ts` in a browser's bundle, by the `browser` field of package.json. */
export const usePrinter: Runtime['usePrinter'] = () => undefined;
