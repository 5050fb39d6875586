import type { Tag } from '../../core/base/content.js';
import { createTag } from '../../core/base/content.js';
import type { Domain } from './scale.js';
import { normalize } from './scale.js';

/** The numbers of a sparkline, with undefined for each gap. */
export type Points = readonly (number | undefined)[];

export interface Canvas {
  readonly width: number;
  readonly height: number;
  readonly domain: Domain;
}

/** Leaves room for a dot at each edge. */
const DOT_RADIUS = 2;
/** The share of its place that a bar fills. */
const BAR_WIDTH = 0.8;
/** In pixels. Without it, a value of 0 would draw nothing, and look like a missing one. */
const MIN_BAR_HEIGHT = 1;

const round = (length: number): number => Number(length.toFixed(2));

/** A line that breaks at each gap. A dot marks the last point, and each point that has no neighbour to join. */
export function lineShapes(points: Points, { width, height, domain }: Canvas): Tag[] {
  const within = (share: number, length: number): number =>
    round(DOT_RADIUS + share * (length - 2 * DOT_RADIUS));
  const last = points.findLastIndex((point) => point !== undefined);
  const dots: Tag[] = [];
  let d = '';
  points.forEach((point, at) => {
    if (point === undefined) return;
    const cx = within(points.length > 1 ? at / (points.length - 1) : 0.5, width);
    const cy = within(domain[0] < domain[1] ? 1 - normalize(point, domain) : 0.5, height);
    const starts = points[at - 1] === undefined;
    d += `${starts ? 'M' : 'L'}${cx} ${cy}`;
    if (at === last || (starts && points[at + 1] === undefined)) {
      dots.push(createTag('circle', { cx, cy, r: DOT_RADIUS }));
    }
  });
  // As a style, since React and HTML spell these attributes differently.
  const style = { strokeWidth: 1.5, strokeLinejoin: 'round' };
  return [createTag('path', { d, fill: 'none', stroke: 'currentColor', style }), ...dots];
}

/** A bar from zero for each point. */
export function barShapes(points: Points, { width, height, domain }: Canvas): Tag[] {
  const step = width / points.length;
  const yOf = (number: number): number => (1 - normalize(number, domain)) * height;
  const bars = points.map((point, at) => {
    if (point === undefined) return '';
    const length = Math.max(Math.abs(yOf(point) - yOf(0)), MIN_BAR_HEIGHT);
    const top = Math.max(0, Math.min(yOf(point), yOf(0), height - length));
    const [left, wide] = [(at + (1 - BAR_WIDTH) / 2) * step, BAR_WIDTH * step].map(round);
    return `M${left} ${round(top)}h${wide}v${round(length)}h-${wide}z`;
  });
  return [createTag('path', { d: bars.join('') })];
}
