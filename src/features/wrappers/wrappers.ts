import type { Runtime } from '../../core/jsx/elements.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Wrappers } from '../../core/jsx/walk.js';
import { callWrapper } from './call.js';
import { useWrappers } from './with-wrappers.js';

/** Hands out what the wrappers returned in their hosts. */
export function fromOutputs(outputs: readonly unknown[], runtime: Runtime): Wrappers {
  let next = 0;
  return { ...runtime, outputs, outputOf: () => outputs[next++] };
}

/** Your own function components among the markers, with their hooks. */
export const wrappers: FeatureDefinition<'wrappers'> = {
  name: 'wrappers',
  host: (props, runtime, draw) =>
    // A Server Component has no state to keep apart, so its wrappers need no hosts.
    (runtime.useState as unknown)
      ? useWrappers(props, runtime, (own, outputs) => draw(own, fromOutputs(outputs, runtime)))
      : draw(props, { ...runtime, outputOf: callWrapper }),
};
