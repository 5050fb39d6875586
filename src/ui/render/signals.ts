import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { toArray } from '../../core/grid/lists.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { sheetOf } from '../../core/sheet/plain-sheet.js';
import { toScalar } from '../../core/values/value.js';

interface Watch {
  readonly build: () => Grid;
  readonly onChange: () => void;
  started?: boolean;
}

const watchers = new WeakMap<Grid, unknown>();

/**
 * A component subscribes only to the signals that it read in its last render, and turning a page
 * reads just that page. This element reads the whole table once, and calls `onChange` when any of
 * those signals changes.
 */
export const watchSignals = (
  base: Grid,
  build: () => Grid,
  onChange: () => void,
  runtime: Runtime,
): unknown =>
  remember(watchers, base, () => runtime.create(Watcher, { watch: { build, onChange } }));

function Watcher({ watch }: { watch: Watch }): null {
  if (watch.started) watch.onChange();
  else readAll(watch.build());
  watch.started = true;
  return null;
}

function readAll(grid: Grid): void {
  const sheet = sheetOf(grid);
  for (const { rows } of grid.sections) {
    for (const row of toArray(rows.all)) {
      for (const col of grid.cols.all) {
        try {
          toScalar(sheet.value(row, col));
        } catch {
          // The table reports this if it ever needs the value.
        }
      }
    }
  }
}
