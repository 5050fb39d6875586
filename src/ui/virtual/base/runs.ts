/** The rows or the columns from `start` to before `end`. */
export type Run = readonly [start: number, end: number];

export const isIn = (index: number, [start, end]: Run): boolean => index >= start && index < end;

export const covers = (outer: Run, [start, end]: Run): boolean =>
  start >= outer[0] && end <= outer[1];

/** A window and single lines elsewhere, in order, and joined where they touch. */
export function toRuns(window: Run, kept: Iterable<number>): Run[] {
  const runs: [number, number][] = [];
  const ranges = [window, ...Array.from(kept, (index): Run => [index, index + 1])];
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    const last = runs.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else runs.push([start, end]);
  }
  return runs;
}
