/** The rows or the columns from `start` to before `end`. */
export type IndexRange = readonly [start: number, end: number];

export const isInRange = (index: number, [start, end]: IndexRange): boolean =>
  index >= start && index < end;

export const covers = (outer: IndexRange, [start, end]: IndexRange): boolean =>
  start >= outer[0] && end <= outer[1];

/** Combines a window and single indexes into sorted ranges, merged where they touch. */
export function mergeRanges(window: IndexRange, kept: Iterable<number>): IndexRange[] {
  const merged: [number, number][] = [];
  const ranges = [window, ...Array.from(kept, (index): IndexRange => [index, index + 1])];
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
