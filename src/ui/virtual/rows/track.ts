/** Firefox lays out 17.8 million pixels at most, and loses sticky positions well before that. */
export const MAX_HEIGHT = 6_000_000;
/** This close to either end, a pixel of the scroll bar is a pixel of the table. */
const EDGE = 20_000;
/** A spacer keeps this much of its true height, so that rows near the window are where they belong. */
const NEAR = 2000;

/** Maps a distance in `[0, from]` to one in `[0, to]`. Only the middle is stretched. */
function stretch(at: number, from: number, to: number): number {
  if (from === to || at <= EDGE) return at;
  if (at >= from - EDGE) return at - from + to;
  return EDGE + ((at - EDGE) * (to - 2 * EDGE)) / (from - 2 * EDGE);
}

/**
 * Relates a position in the table to one of the scroll bar. They differ where the table is taller
 * than an element may be, and where rows above turned out to have another height than was guessed.
 */
export class Track {
  /** How far the table can be scrolled, and by how much the element falls short of that. */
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

  /** Near an end the two must agree, or the end could not be reached. */
  isNearEnd(position: number, scrollTop: number): boolean {
    const { length, excess } = this;
    return Math.min(position, scrollTop, length - position, length - excess - scrollTop) < EDGE / 2;
  }
}

/** Takes `amount` off the spacers on one side of the window. */
export function shrink(gaps: readonly number[], amount: number): number[] {
  const sum = (sizes: readonly number[]): number => sizes.reduce((all, size) => all + size, 0);
  const far = gaps.map((gap) => Math.max(gap - NEAR, 0));
  const shares = sum(far) > Math.max(amount, 0) ? far : gaps;
  const whole = sum(shares) || 1;
  return gaps.map((gap, at) => Math.max(gap - (amount * shares[at]!) / whole, 0));
}
