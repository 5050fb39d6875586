import { Display } from '../../../core/values/display.js';
import { withTableDefaults } from '../../../core/values/words.js';
import { readModel } from '../../../data/cube/model.js';
import type { PivotViewRequest } from '../../../server/protocol/pivot-protocol.js';
import { MEMBER_LIMIT } from '../../../server/protocol/pivot-protocol.js';
import { StateStore } from '../../state/store.js';
import type { PivotGridOptions, PivotTableOptions } from '../api/options.js';
import { toLayout } from '../state/layout.js';
import { PIVOT_STATE } from '../state/state.js';
import { viewRequestOf } from './view-request.js';

/** The first request that a `PivotTable` with these props would send. Pass its reply as `firstReply`. */
export function pivotRequestFor(props: object): PivotViewRequest {
  const { defaultState, state } = props as PivotTableOptions;
  const display = new Display(withTableDefaults(props as PivotGridOptions));
  const layout = toLayout(
    new StateStore(PIVOT_STATE, defaultState).resolve(state),
    readModel(props, display),
    display,
  );
  return viewRequestOf(layout, () => MEMBER_LIMIT);
}
