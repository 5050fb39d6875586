/** Firefox lays out 17.8 million pixels at most, and loses sticky positions well before that. */
export const MAX_HEIGHT = 6_000_000;
/** This close to either end, a pixel of the scroll bar is a pixel of the table. */
const EDGE = 20_000;
/** A spacer keeps this much of its true height, so that rows near the window are where they belong. */
const MIN_SPACER = 2000;

/** Maps a distance in `[0, from]` to one in `[0, to]`. Only the middle is stretched. */
function stretch(at: number, from: number, to: number): number {
  if (from === to || at <= EDGE) return at;
  if (at >= from - EDGE) return at - from + to;
  return EDGE + ((at - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/**
 * Maps between an offset in the table and `scrollTop`. They differ where the table is taller than an
 * element may be, and where the measured heights of rows above differ from the estimate.
 */
export class Track {
  /** How far the table can be scrolled. `excess` is how much shorter the element is than the table. */
  readonly length: number;
  readonly excess: number;

  /** `rest` is the height of the head and the foot, less that of the region. */
  constructor(rowsHeight: number, rest: number) {
    this.length = Math.max(rowsHeight + rest, 0);
    this.excess = Math.max(rowsHeight - MAX_HEIGHT, 0);
  }

  toPosition(scrollTop: number): number {
    return stretch(scrollTop, this.length - this.excess, this.length);
  }

  toScrollTop(position: number): number {
    return stretch(position, this.length, this.length - this.excess);
  }

  /** Near either end, the position and `scrollTop` must agree, or the end could not be reached. */
  isNearEnd(position: number, scrollTop: number): boolean {
    const { length, excess } = this;
    return Math.min(position, scrollTop, length - position, length - excess - scrollTop) < EDGE / 2;
  }
}

/** Takes `amount` off the spacers on one side of the window. */
export function shrink(gaps: readonly number[], amount: number): number[] {
  const sum = (sizes: readonly number[]): number => sizes.reduce((all, size) => all + size, 0);
  const slack = gaps.map((gap) => Math.max(gap - MIN_SPACER, 0));
  const shares = sum(slack) > Math.max(amount, 0) ? slack : gaps;
  const whole = sum(shares) || 1;
  return gaps.map((gap, at) => Math.max(gap - (amount * shares[at]!) / whole, 0));
}
