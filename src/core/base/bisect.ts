/** Binary search for the first integer from `low` that passes (all later ones must too), or else `high`. */
export function bisect(low: number, high: number, passes: (at: number) => boolean): number {
  let from = low;
  let to = high;
  while (from < to) {
    const middle = Math.floor((from + to) / 2);
    if (passes(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}
