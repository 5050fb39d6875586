// A wrapper is a user's component that returns markers such as `<Row>` or `<Col>`. The table must
// read that output, so it calls each wrapper inside a host component, which owns the wrapper's hooks.
// The table is then rendered from the outputs that the hosts recorded.

import type { Runtime } from '../../core/jsx/elements.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Wrappers } from '../../core/jsx/walk.js';
import { callWrapper } from './call.js';
import { useWrappers } from './with-wrappers.js';

/** Replays, in order, the outputs that the hosts recorded. */
export function fromOutputs(outputs: readonly unknown[], runtime: Runtime): Wrappers {
  let next = 0;
  return { ...runtime, outputs, outputOf: () => outputs[next++] };
}

/** Your own function components among the markers, with their hooks. */
export const wrappers: FeatureDefinition<'wrappers'> = {
  name: 'wrappers',
  host: (props, runtime, draw) =>
    // A Server Component has no state to isolate, so its wrappers need no hosts.
    (runtime.useState as unknown)
      ? useWrappers(props, runtime, (own, outputs) => draw(own, fromOutputs(outputs, runtime)))
      : draw(props, { ...runtime, outputOf: (wrapper) => callWrapper(wrapper, runtime) }),
};
