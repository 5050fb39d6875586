// `planTable` lays a Grid out, and then runs the passes over the plan. A pass may change the attributes and
// content of rows, but never a span. Features and controls supply their own passes, and the core has one,
// which links cells to their headers.

import type { Attributes } from '../base/attributes.js';
import { toStyleObject } from '../base/attributes.js';
import { textOf } from '../base/content.js';
import type { Feature } from '../grid/features.js';
import type { Grid, Settings } from '../grid/grid.js';
import { layOut } from '../layout/lay-out.js';
import type { LayoutOptions, Plan } from '../layout/plan.js';
import { linkHeadersPass } from './link-headers.js';
import { MARKS } from './marks.js';
import type { Pass } from './pass.js';
import { applyPasses } from './pass.js';

export interface PassHooks extends Feature {
  /** @internal Changes the attributes and content of rows as they are laid out. */
  readonly pass?: Pass;
  /** @internal Changes the plan last, after the controls and later features. `grid` is from before layout. */
  readonly close?: (plan: Plan, grid: Grid) => Plan;
}

export interface PlanOptions extends Omit<LayoutOptions, 'marks'> {
  /** `false` where ids and `headers` are of no use, as in a file. */
  readonly links?: boolean;

  /** Passes that come after those of every table, such as the controls of an interactive one. */
  readonly passes?: readonly (Pass | false | undefined)[];
}

/** Lays a table out, and puts it through its passes. Every emitter starts here. */
export function planTable(
  grid: Grid,
  { passes = [], links = true, ...options }: PlanOptions = {},
): Plan {
  const features: readonly PassHooks[] = grid.settings.features;
  const passed = applyPasses(layOut(grid, { ...options, marks: MARKS }), [
    ...features.map(({ pass }) => pass),
    links && linkHeadersPass,
    ...passes,
  ]);
  const plan = features.reduceRight((last, { close }) => close?.(last, grid) ?? last, passed);
  return grid.settings.scroll ? { ...plan, region: regionOf(grid.settings) } : plan;
}

const MAX_HEIGHT = '--spanwise-max-height';

/** The attributes of the scrolling region around a table. */
export function regionOf({ attrs, caption, scroll, scrollLabel = 'Table' }: Settings): Attributes {
  const label = typeof scroll === 'string' && scroll ? scroll : textOf(caption) || scrollLabel;
  // The region is the table's parent, so it cannot inherit the table's custom property.
  const height = toStyleObject(attrs?.style)?.[MAX_HEIGHT];
  const style = height && { [MAX_HEIGHT]: height };
  return { className: 'spanwise-scroll', role: 'region', 'aria-label': label, tabIndex: 0, style };
}
