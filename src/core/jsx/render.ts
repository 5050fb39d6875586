// The table component, for any framework. Its children are markers (`<Row>`, `<Cell>`…): elements that are
// read as data and never rendered. Each render collects them into a Grid, lays the Grid out, and emits
// elements through the framework's `Runtime`.

import type { Props } from '../base/attributes.js';
import type { Feature, Features } from '../grid/features.js';
import { resolveFeatures } from '../grid/features.js';
import { planTable } from '../passes/plan-table.js';
import { readComponents } from './components.js';
import type { Runtime } from './elements.js';
import { emitTable } from './emit.js';
import type { FeatureDefinition, RenderTable } from './feature.js';
import { gridOf } from './table-grid.js';

/**
 * A table component for any framework. One of its features must be a `host`. `wrap` makes a
 * component of a render function.
 */
export function createTableComponent(
  given: readonly Feature[],
  runtime: Runtime,
  wrap: (name: string, render: (props: Props) => unknown) => unknown,
): unknown {
  const features: readonly FeatureDefinition[] = resolveFeatures(given);
  const { host } = features.find((one) => one.host)!;
  // The whole pipeline of `Table`: collect, lay out, emit.
  const render: RenderTable = (props, wrappers) => {
    const grid = gridOf(props, features, wrappers);
    const plan = planTable(grid, { sortLinks: props.sortLinks, onScreen: true });
    return emitTable(plan, runtime, readComponents(props.components));
  };
  const table = wrap('Table', (props) => host!(props, runtime, render));
  return Object.assign(table as object, { tableFeatures: features });
}

/** The features of a component that `createTableComponent` made. */
export const featuresOf = (type: unknown): Features | undefined =>
  (type as { tableFeatures?: Features } | undefined)?.tableFeatures;
