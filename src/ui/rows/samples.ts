/** Positions from all over a list, at uneven steps that cannot fall in with a pattern in the data. */
export const spreadPositions = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.floor(((at * 0.618_033_989) % 1) * length));
