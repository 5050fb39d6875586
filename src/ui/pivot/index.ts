// What a server needs of `PivotTable`, without a framework. React's entry is a client module, whose functions a
// server component cannot call.

export type { ModelOptions as PivotModel } from '../../data/cube/model.js';
export type {
  PivotReply,
  PivotRequest,
  PivotSource,
} from '../../server/protocol/pivot-protocol.js';
export { pivotRequestFor as requestFor } from './data/first-request.js';
export {
  pivotStateFromParams as stateFromParams,
  pivotStateToParams as stateToParams,
} from './state/params.js';
export type { PivotState } from './state/state.js';
