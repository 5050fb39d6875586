import { bodyRows } from '../../src/core/grid/grid';
import { pathOf } from '../../src/core/grid/lines';
import { sheetOf } from '../../src/core/sheet/plain-sheet';
import { PivotController } from '../../src/ui/pivot/controller/controller';
import { throughJson } from './through-json';

/** A `PivotTable` without a framework. `settle` renders it until nothing is loading. */
export function headlessPivot(props) {
  let wake = () => {};
  const controller = new PivotController(props.defaultState, () => wake());
  const render = () => {
    const snapshot = controller.render(props);
    controller.commit(snapshot);
    return snapshot;
  };
  async function settle() {
    let snapshot = render();
    while (snapshot.table.isLoading) {
      await new Promise((resolve) => {
        wake = () => resolve(undefined);
      });
      snapshot = render();
    }
    if (snapshot.problem ?? snapshot.table.error) throw snapshot.problem ?? snapshot.table.error;
    return snapshot.table.value;
  }
  return { controller, render, settle };
}

/** A source whose requests and replies go through JSON, as over a network. */
export const overJson =
  (serve, requests = []) =>
  async (request, signal) => {
    requests.push(request);
    return throughJson(await serve(throughJson(request), signal));
  };

/** The names of a grid's columns, and each row's name with its values. Numbers have 10 digits. */
export function valuesOf(grid) {
  const sheet = sheetOf(grid);
  const foot = grid.sections.find(({ type }) => type === 'foot')?.rows.shown.slice() ?? [];
  const cols = grid.cols.shown;
  return {
    cols: cols.map((col) => pathOf(col).join('/')),
    rows: [...bodyRows(grid, 'shown'), ...foot].map((row) => [
      pathOf(row).join('/'),
      ...cols.map((col) => rounded(sheet.value(row, col))),
    ]),
  };
}

export const rounded = (value) =>
  typeof value === 'number' ? Number(value.toPrecision(10)) + 0 : (value ?? undefined);

/** A seeded source of random choices (mulberry32). */
export function randomOf(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return {
    below,
    pick: (list) => list[below(list.length)],
    some: (list) => list.filter(() => next() < 0.5),
  };
}
