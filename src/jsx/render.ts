import type { Props } from '../grid/attributes.js';
import { planTable } from '../layout/plan.js';
import type { SortLinks } from '../layout/sort-links.js';
import type { Runtime } from './elements.js';
import { emitTable } from './emit.js';
import { gridOf } from './table-grid.js';

/** All of `Table`: collect, lay out, emit. It has no state, so it runs anywhere in one pass. */
export function renderTable(props: Props, runtime: Runtime): unknown {
  const plan = planTable(gridOf(props), { sortLinks: props.sortLinks as SortLinks | undefined });
  return emitTable(plan, runtime);
}
