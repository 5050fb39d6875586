import type { Grid } from './grid.js';
import { isBody } from './grid.js';
import type { Section } from './model.js';

/** For each body, where its part of a range starts and ends among its shown rows. */
export type BodyRanges = ReadonlyMap<Section, readonly [start: number, end: number]>;

/** Splits a range that counts the rows of all bodies. */
export function splitRange(grid: Grid, start: number, count: number): BodyRanges {
  const ranges = new Map<Section, [number, number]>();
  let before = 0;
  for (const section of grid.sections.filter(isBody)) {
    const { length } = section.rows.shown;
    const within = (at: number): number => Math.min(Math.max(at - before, 0), length);
    ranges.set(section, [within(start), within(start + count)]);
    before += length;
  }
  return ranges;
}
