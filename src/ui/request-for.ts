import type { Props } from '../core/base/attributes.js';
import { fail } from '../core/base/errors.js';
import { gridOf } from '../core/jsx/table-grid.js';
import type { Wrappers } from '../core/jsx/walk.js';
import type { SourceRequest } from '../server/protocol/protocol.js';
import { fullSetup } from './controls/all.js';
import { pageSizeOf } from './rows/pages.js';
import { defaultPageSize, queryOf } from './rows/source/query.js';
import { BLOCK_SIZE } from './rows/source/visible-blocks.js';
import { TABLE_STATE } from './state/state.js';

const NO_WRAPPERS: Wrappers = {
  Fragment: Symbol(),
  outputOf: () => fail('invalid-child', 'requestFor runs no components. Give the columns as cols.'),
};

/** The request that a table with these props sends in its `state` or `defaultState`. */
export function requestFor(given: object): SourceRequest {
  const { height, virtualCols: _, ...rest } = given as Props;
  const setup = fullSetup();
  const [options, props] = setup.readProps(rest);
  const state = {
    ...TABLE_STATE.defaults,
    ...TABLE_STATE.read(options.defaultState),
    ...TABLE_STATE.read(options.state),
  };
  const blank = gridOf({ ...props, data: [], transform: undefined }, setup.features, NO_WRAPPERS);
  // Only a virtual table has a height.
  const size = pageSizeOf({ pageSize: defaultPageSize(options, !!height) }, state);
  const start = size ? state.page * size : 0;
  return { start, end: start + (size ?? BLOCK_SIZE), ...queryOf(blank, state, props.groupBy) };
}
