import type { Attributes } from '../base/attributes.js';
import { textOf } from '../base/content.js';
import type { Grid, Settings } from '../grid/grid.js';
import { layOut } from '../layout/lay-out.js';
import type { LayoutOptions, Plan } from '../layout/plan.js';
import { decimalsPass } from './decimals.js';
import { indentPass } from './indent.js';
import { linkHeadersPass } from './link-headers.js';
import { MARKS } from './marks.js';
import { addNotes } from './notes.js';
import type { Pass } from './pass.js';
import { applyPasses } from './pass.js';
import type { SortLinks } from './sort-links.js';
import { sortLinksPass } from './sort-links.js';
import { themePass } from './theme.js';

export interface PlanOptions extends Omit<LayoutOptions, 'marks' | 'forCopy'> {
  readonly sortLinks?: SortLinks;
  /** `false` where ids and `headers` are of no use, as in a file. */
  readonly links?: boolean;
  /** A longer-lived grid with the same notes in the same places, by which their order is kept. */
  readonly numbered?: Grid;
  /** Passes that come after those of every table, such as the controls of an interactive one. */
  readonly passes?: readonly (Pass | false | undefined)[];
}

/** Lays a table out, and puts it through its passes. Every emitter starts here. */
export function planTable(
  grid: Grid,
  { sortLinks, passes = [], links = true, numbered = grid, ...options }: PlanOptions = {},
): Plan {
  const passed = applyPasses(layOut(grid, { ...options, marks: MARKS }), [
    themePass,
    indentPass,
    decimalsPass,
    sortLinks && sortLinksPass(sortLinks),
    links && linkHeadersPass,
    ...passes,
  ]);
  const plan = addNotes(passed, numbered);
  return grid.settings.scroll ? { ...plan, region: regionOf(grid.settings) } : plan;
}

/** The attributes of the scrolling region around a table. */
export function regionOf({ caption, scroll }: Settings): Attributes {
  const label = typeof scroll === 'string' && scroll ? scroll : textOf(caption) || 'Table';
  return { className: 'spanwise-scroll', role: 'region', 'aria-label': label, tabIndex: 0 };
}
