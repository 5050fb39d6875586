import { RECORD_ROW_OPTIONS } from '../data/records.js';
import type { Draft } from '../draft/draft.js';
import { mergeAttributes, type Props } from '../grid/attributes.js';
import { type Element, isElement } from '../grid/content.js';
import { fail } from '../grid/errors.js';
import { type Grid, type GridSource, toGrid } from '../grid/grid.js';
import { Collector } from './collect.js';
import type { Runtime } from './elements.js';
import { MARKERS, Rule } from './markers.js';
import { propsOf, refuse, type Wrappers, walk } from './walk.js';
import { callWrapper, nameOf } from './wrappers/call.js';

const DATA = ['data', 'cols', 'labels', ...RECORD_ROW_OPTIONS];
const OWN = ['grid', 'transform', 'sortLinks', 'components', 'rules', ...DATA];

/** The Grid that the props of a `Table` describe, after its `transform`. */
export function gridOf(props: Props, wrappers: Wrappers): Grid {
  const collector = new Collector(wrappers);
  const { draft } = collector;
  draft.configure(props, OWN);
  draft.addRules(props.rules);
  const grid =
    props.grid === undefined
      ? collector.table(props)
      : extend(toGrid(props.grid as GridSource), draft, props, wrappers);
  const transform = props.transform as ((grid: Grid) => GridSource) | undefined;
  return transform ? toGrid(transform(grid)) : grid;
}

/** A finished grid takes attributes, options and rules, but no more rows or columns. */
function extend(grid: Grid, draft: Draft, props: Props, wrappers: Wrappers): Grid {
  const place = 'a <Table> with a grid';
  const hint = 'Give it to what makes the grid, or use query().';
  const extra = [...DATA, 'totalLabel', 'subtotalLabel', 'subtotals'].find(
    (name) => props[name] !== undefined,
  );
  if (extra) refuse(`The prop ${extra}`, place, hint);
  walk(props.children, place, wrappers, (element) => {
    if (element.type === Rule) draft.addRules(propsOf(element));
    else if (MARKERS.has(element.type)) refuse(`<${MARKERS.get(element.type)}>`, place, hint);
    return element.type === Rule;
  });
  const settings = {
    ...grid.settings,
    ...draft.options,
    attrs: mergeAttributes(grid.settings.attrs, draft.attrs),
  };
  const totals = draft.rules.some(({ sets }) => 'value' in sets) ? undefined : grid.totals;
  return { ...grid, settings, totals, rules: [...grid.rules, ...draft.rules] };
}

/** Finds the one `Table` in `element`, also behind function components, and gives its Grid. */
export function collectFrom(element: unknown, Table: unknown, runtime: Runtime): Grid {
  const wrappers: Wrappers = {
    Fragment: runtime.Fragment,
    outputOf: (wrapper) =>
      runtime.withoutHooks(
        () => callWrapper(wrapper),
        `collect cannot run <${nameOf(wrapper.type)}>, which uses a hook. Render the table, and take its Grid from its transform prop.`,
      ),
  };
  const tables: Element[] = [];
  walk(
    isElement(element) ? element : null,
    'collect(), which takes a <Table>',
    wrappers,
    (found) => found.type === Table && tables.push(found) > 0,
  );
  if (tables.length !== 1) {
    fail('invalid-child', `collect takes one <Table>, but found ${tables.length}.`);
  }
  return gridOf(propsOf(tables[0]!), wrappers);
}
