/** Sample positions across a list. Golden-ratio steps avoid coinciding with a period in the data. */
export const spreadPositions = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, at) => Math.floor(((at * 0.618_033_989) % 1) * length));
