import type { Props } from '../base/attributes.js';
import type { Kinds } from '../base/options.js';
import { pickOptions } from '../base/options.js';
import { Draft, withFeatures } from '../draft/draft.js';
import type { Features } from '../grid/features.js';
import { type Grid, type GridSource, toGrid } from '../grid/grid.js';
import { checkFeatures, kindsAt } from '../options/of-features.js';
import type { Stripes } from '../options/types.js';
import { Collector, readMarker } from './collect.js';
import { MARKERS } from './markers.js';
import { rejectChild, type Wrappers, walk } from './walk.js';

/** The props of `Table` that are neither table options nor attributes. */
export interface OwnProps {
  cols?: unknown;
  stripes?: Stripes;
  grid?: GridSource;
  transform?: (grid: Grid) => GridSource;
  components?: object;
}

const OWN: Kinds<OwnProps> = {
  cols: '',
  stripes: 'boolean or list',
  grid: '',
  transform: 'function',
  components: 'object',
};

const WITH_GRID = 'a <Table> with a grid';
const HINT = 'Give it to what makes the grid, or use query().';

/** Throws if any of `options` is given with `grid`, since a finished grid takes no more rows or columns. */
export function rejectWithGrid(props: Props, options: object): void {
  if (props.grid === undefined) return;
  const extra = Object.keys(options).find((name) => props[name] !== undefined);
  if (extra) rejectChild(`The prop ${extra}`, WITH_GRID, HINT);
}

/** The Grid that the props of a `Table` describe, after its `transform`. */
export function gridOf(props: Props, features: Features, wrappers: Wrappers): Grid {
  checkFeatures(features, props, OWN, 'the table');
  const ofSection = kindsAt(features, 'section');
  const kinds = Object.assign({}, OWN, ofSection, kindsAt(features, 'table'));
  const own = pickOptions<OwnProps>(props, kinds, 'the table');
  const draft = new Draft(features);
  const base = own.grid === undefined ? undefined : toGrid(own.grid);
  // The settings of a grid take precedence over the defaults in `words`.
  Object.assign(draft.options, base?.settings);
  draft.configure(props, kinds);
  rejectWithGrid(props, { ...ofSection, cols: '', stripes: '' });
  if (own.cols) draft.cols.addSpecs(own.cols);
  draft.read('table', own as Props, props);
  let grid: Grid;
  if (!base) {
    new Collector(draft, wrappers).table(props.children);
    if (own.stripes) draft.section().addStripes(own.stripes);
    grid = draft.finish();
  } else {
    walk(
      props.children,
      WITH_GRID,
      wrappers,
      (element) =>
        readMarker(draft, element, { place: WITH_GRID }) ||
        (MARKERS.has(element.type) &&
          rejectChild(`<${MARKERS.get(element.type)}>`, WITH_GRID, HINT)),
    );
    grid = draft.extend(base);
  }
  return own.transform ? withFeatures(toGrid(own.transform(grid)), features) : grid;
}
