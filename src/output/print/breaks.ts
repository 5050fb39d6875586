import type { BreakCandidate } from './break-candidates.js';

/** The lines of one axis that a page shows, from `start` up to but not including `end`. */
export interface PageRange {
  readonly start: number;
  readonly end: number;
}

/** How much of a page may stay empty so that it ends with a group. */
const WASTE = 0.2;

/**
 * Where the page that starts at `start` ends. It takes at least one line. `sizeOf` is asked for
 * each line once, in order. Lines that belong together are parted only if they fill a page.
 */
export function endOfPage(
  joints: readonly BreakCandidate[],
  start: number,
  room: number,
  sizeOf: (line: number) => number,
  waste = WASTE,
): number {
  let used = sizeOf(start);
  let best: { at: number; cuts: number } | undefined;
  for (let at = start + 1; at < joints.length; at++) {
    const { keep, forced, cuts } = joints[at]!;
    if (forced) return at;
    // A break that wastes too much is worse than any other, but better than none.
    const cost = used < room * (1 - waste) ? Infinity : cuts;
    if (!keep && cost <= (best?.cuts ?? Infinity)) best = { at, cuts: cost };
    const size = sizeOf(at);
    used += size;
    if (size && used > room) return best?.at ?? at;
  }
  return joints.length;
}

/** Deals the lines from `first` to `count` out to pages. With no lines, there is still one page. */
export function pageRangesOf(
  first: number,
  count: number,
  endOf: (start: number) => number,
): PageRange[] {
  const stretches: PageRange[] = [];
  for (let start = first; start < count; start = stretches.at(-1)!.end) {
    stretches.push({ start, end: endOf(start) });
  }
  return stretches.length ? stretches : [{ start: first, end: first }];
}

/** Deals the columns after the stub out to slices. Whole groups win where they cost no more paper. */
export function slicesOf(
  joints: readonly BreakCandidate[],
  stub: number,
  room: number,
  widthOf: (x: number, start: number) => number,
): PageRange[] {
  const sliced = (waste: number): PageRange[] =>
    pageRangesOf(stub, joints.length, (start) =>
      endOfPage(joints, start, room, (x) => widthOf(x, start), waste),
    );
  const [dense, loose] = [sliced(WASTE), sliced(0.5)];
  return loose.length > dense.length ? dense : loose;
}
