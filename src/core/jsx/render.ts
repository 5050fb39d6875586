import type { Props } from '../base/attributes.js';
import { pickOptions } from '../base/options.js';
import type { Feature, Features } from '../grid/features.js';
import { resolveFeatures } from '../grid/features.js';
import { kindsAt } from '../options/of-features.js';

import { planTable } from '../passes/plan-table.js';
import { toParts } from './components.js';
import type { Runtime } from './elements.js';
import { emitTable } from './emit.js';
import { gridOf } from './table-grid.js';
import type { Wrappers } from './walk.js';

/** Draws a table from its props. It may use hooks. */
export type Draw = (props: Props, wrappers: Wrappers) => unknown;

declare module '../grid/features.js' {
  interface Feature<Names> {
    /** @internal Takes over the render of the component, and has `draw` called when it is ready. */
    readonly host?: (props: Props, runtime: Runtime, draw: Draw) => unknown;
  }
}

/** All of `Table`: collect, lay out, emit. */
export function renderTable(props: Props, runtime: Runtime, features: Features): unknown {
  const draw: Draw = (own, wrappers) => {
    const grid = gridOf(own, features, wrappers);
    const options = pickOptions<object>(own, kindsAt(features, 'table'), 'the table');
    return emitTable(
      planTable(grid, { ...options, onScreen: true }),
      runtime,
      toParts(own.components),
    );
  };
  return features.find((one) => one.host)!.host!(props, runtime, draw);
}

/**
 * A table component for any framework. One of its features must be a `host`. `wrap` makes a
 * component of a render function.
 */
export function tableOf(
  given: readonly Feature[],
  runtime: Runtime,
  wrap: (name: string, render: (props: Props) => unknown) => unknown,
): unknown {
  const features = resolveFeatures(given);
  const table = wrap('Table', (props) => renderTable(props, runtime, features));
  return Object.assign(table as object, { tableFeatures: features });
}

/** The features of a component that `tableOf` made. */
export const featuresOf = (type: unknown): Features | undefined =>
  (type as { tableFeatures?: Features } | undefined)?.tableFeatures;
