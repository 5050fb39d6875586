import type { Props } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import type { Element } from '../base/content.js';
import { isElement } from '../base/content.js';
import { fail } from '../base/errors.js';
import type { Kinds } from '../base/options.js';
import { pickOptions } from '../base/options.js';
import { Draft } from '../draft/draft.js';
import { withNotes } from '../draft/notes.js';
import { type Grid, type GridSource, toGrid } from '../grid/grid.js';
import { withOutline } from '../grid/outline.js';
import { RECORDS } from '../options/kinds.js';
import type { RecordColOptions, RecordRowOptions } from '../options/records.js';
import type { SortLinks } from '../passes/sort-links.js';
import { Collector, noteOf } from './collect.js';
import type { Runtime } from './elements.js';
import { MARKERS, Note, Rule } from './markers.js';
import { propsOf, refuse, type Wrappers, walk } from './walk.js';
import type { WithoutHooks } from './wrappers/call.js';
import { callWrapper, nameOf } from './wrappers/call.js';

/** The props of `Table` that are neither table options nor attributes. */
export interface OwnProps extends RecordRowOptions<never>, RecordColOptions<never> {
  data?: unknown;
  grid?: GridSource;
  transform?: (grid: Grid) => GridSource;
  rules?: unknown;
  sortLinks?: SortLinks;
  components?: object;
}

const OWN: Kinds<OwnProps> = {
  data: '',
  ...RECORDS,
  grid: '',
  transform: 'function',
  rules: '',
  sortLinks: 'object',
  components: 'object',
};

/** The Grid that the props of a `Table` describe, after its `transform`. */
export function gridOf(props: Props, wrappers: Wrappers): Grid {
  const own = pickOptions(props, OWN, 'the table');
  const draft = new Draft();
  draft.configure(props, OWN);
  draft.addRules(own.rules);
  const grid =
    own.grid === undefined
      ? new Collector(draft, wrappers).table(props, own)
      : extend(toGrid(own.grid), draft, props, wrappers);
  return own.transform ? toGrid(own.transform(grid)) : grid;
}

/** A finished grid takes attributes, options, rules and notes, but no more rows or columns. */
function extend(grid: Grid, draft: Draft, props: Props, wrappers: Wrappers): Grid {
  const place = 'a <Table> with a grid';
  const hint = 'Give it to what makes the grid, or use query().';
  const extra = ['data', ...Object.keys(RECORDS), 'totalLabel', 'subtotalLabel', 'subtotals'].find(
    (name) => props[name] !== undefined,
  );
  if (extra) refuse(`The prop ${extra}`, place, hint);
  walk(props.children, place, wrappers, (element) => {
    if (element.type === Rule) draft.addRules(propsOf(element));
    else if (element.type === Note) draft.notes.push(noteOf(element));
    else if (MARKERS.has(element.type)) refuse(`<${MARKERS.get(element.type)}>`, place, hint);
    return MARKERS.has(element.type);
  });
  const settings = {
    ...grid.settings,
    ...draft.options,
    attrs: mergeAttributes(grid.settings.attrs, draft.attrs),
  };
  const totals = draft.rules.some(({ sets }) => 'value' in sets) ? undefined : grid.totals;
  const extended = { ...grid, settings, totals, rules: [...grid.rules, ...draft.rules] };
  return withNotes(grid.settings.outline ? extended : withOutline(extended), draft.notes);
}

/** Finds the one `Table` in `element`, also behind function components, and gives its Grid. */
export function collectFrom(
  element: unknown,
  Table: unknown,
  runtime: Runtime,
  withoutHooks: WithoutHooks,
): Grid {
  const wrappers: Wrappers = {
    Fragment: runtime.Fragment,
    outputOf: (wrapper) =>
      withoutHooks(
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
