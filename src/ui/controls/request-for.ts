import type { Props } from '../../core/base/attributes.js';
import { fail } from '../../core/base/errors.js';
import { gridOf } from '../../core/jsx/table-grid.js';
import type { Wrappers } from '../../core/jsx/walk.js';
import { GRID_FEATURES } from '../../features/all.js';
import type { SourceRequest } from '../../server/protocol/protocol.js';
import { pageSizeOf, queryOf } from './fetching/query.js';
import { BLOCK } from './fetching/sight.js';
import type { InteractiveOptions, TableState } from './index.js';
import { CONTROLS } from './index.js';
import { sizeOf } from './paging/paging.js';

const NO_WRAPPERS: Wrappers = {
  Fragment: Symbol(),
  outputOf: () => fail('invalid-child', 'requestFor runs no components. Give the columns as cols.'),
};

/** The request that a table with these props sends in its `state` or `defaultState`. */
export function requestFor(given: object): SourceRequest {
  const { height, virtualCols: _, ...rest } = given as Props;
  const [core, props] = CONTROLS.readProps(rest);
  const options = core as InteractiveOptions;
  const state = {
    ...CONTROLS.defaults,
    ...CONTROLS.readState(options.defaultState),
    ...CONTROLS.readState(options.state),
  } as Required<TableState>;
  const blank = gridOf({ ...props, data: [], transform: undefined }, GRID_FEATURES, NO_WRAPPERS);
  // Only a virtual table has a height.
  const size = sizeOf({ options: { pageSize: pageSizeOf(options, !!height) }, state });
  const start = size ? state.page * size : 0;
  return { start, end: start + (size ?? BLOCK), ...queryOf(blank, state, props) };
}
