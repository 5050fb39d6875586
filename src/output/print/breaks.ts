import type { BreakCandidate } from './break-candidates.js';

/** The lines of one axis that a page shows, from `start` up to but not including `end`. */
export interface PageRange {
  readonly start: number;
  readonly end: number;
}

/** The fraction of a page that may stay empty so that the page ends at a group boundary. */
const MAX_WASTE = 0.2;

/**
 * The end of the page that starts at `start`. A page takes at least one line. `sizeOf` is called once
 * for each line, in order. Lines that belong together are separated only if they fill a page.
 */
export function endOfPage(
  candidates: readonly BreakCandidate[],
  start: number,
  room: number,
  sizeOf: (line: number) => number,
  waste = MAX_WASTE,
): number {
  let used = sizeOf(start);
  let best: { at: number; cuts: number } | undefined;
  for (let at = start + 1; at < candidates.length; at++) {
    const { keep, forced, cuts } = candidates[at]!;
    if (forced) return at;
    // A break that wastes too much is worse than any other, but better than none.
    const cost = used < room * (1 - waste) ? Infinity : cuts;
    if (!keep && cost <= (best?.cuts ?? Infinity)) best = { at, cuts: cost };
    const size = sizeOf(at);
    used += size;
    if (size && used > room) return best?.at ?? at;
  }
  return candidates.length;
}

/** Splits the lines from `first` to `count` into pages. With no lines, there is still one page. */
export function pageRangesOf(
  first: number,
  count: number,
  endOf: (start: number) => number,
): PageRange[] {
  const ranges: PageRange[] = [];
  for (let start = first; start < count; start = ranges.at(-1)!.end) {
    ranges.push({ start, end: endOf(start) });
  }
  return ranges.length ? ranges : [{ start: first, end: first }];
}

/** Splits the columns after the stub into page-wide slices. Prefers whole groups if that adds no pages. */
export function slicesOf(
  candidates: readonly BreakCandidate[],
  stub: number,
  room: number,
  widthOf: (x: number, start: number) => number,
): PageRange[] {
  const sliced = (waste: number): PageRange[] =>
    pageRangesOf(stub, candidates.length, (start) =>
      endOfPage(candidates, start, room, (x) => widthOf(x, start), waste),
    );
  const [dense, loose] = [sliced(MAX_WASTE), sliced(0.5)];
  return loose.length > dense.length ? dense : loose;
}
