import type { Element } from '../../core/base/content.js';
import { isElement, nameOf } from '../../core/base/content.js';
import { fail } from '../../core/base/errors.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Runtime } from '../../core/jsx/elements.js';
import type { WithoutHooks } from '../../core/jsx/framework-internals.js';
import { featuresOf } from '../../core/jsx/render.js';
import { gridOf } from '../../core/jsx/table-grid.js';
import type { Wrappers } from '../../core/jsx/walk.js';
import { propsOf, walk } from '../../core/jsx/walk.js';
import { callWrapper } from '../../features/wrappers/call.js';

/** Finds the one `Table` in `element`, also behind function components, and gives its Grid. */
export function collectFrom(
  element: unknown,

  runtime: Runtime,
  withoutHooks: WithoutHooks,
): Grid {
  const wrappers: Wrappers = {
    ...runtime,
    outputOf: (wrapper) =>
      withoutHooks(
        () => callWrapper(wrapper, runtime),
        `collect cannot run <${nameOf(wrapper.type)}>, which uses a hook. Render the table, and take its Grid from its transform prop.`,
      ),
  };
  const tables: Element[] = [];
  walk(
    isElement(element) ? element : null,
    'collect(), which takes a <Table>',
    wrappers,
    (found) => !!featuresOf(found.type) && tables.push(found) > 0,
  );
  if (tables.length !== 1) {
    fail('invalid-child', `collect takes one <Table>, but found ${tables.length}.`);
  }
  return gridOf(propsOf(tables[0]!), featuresOf(tables[0]!.type)!, wrappers);
}
