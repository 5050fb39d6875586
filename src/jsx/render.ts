import type { Props } from '../base/attributes.js';
import { planTable } from '../passes/plan-table.js';
import { toParts } from './components.js';
import type { Runtime } from './elements.js';
import { emitTable } from './emit.js';
import type { OwnProps } from './table-grid.js';
import { gridOf } from './table-grid.js';
import type { Wrappers } from './walk.js';
import { callWrapper } from './wrappers/call.js';
import { useWrappers } from './wrappers/with-wrappers.js';

/** Hands out what the wrappers returned in their hosts. */
export function fromOutputs(outputs: readonly unknown[], { Fragment }: Runtime): Wrappers {
  let next = 0;
  return { Fragment, outputOf: () => outputs[next++] };
}

function drawTable(props: Props, runtime: Runtime, wrappers: Wrappers): unknown {
  const { sortLinks, components }: OwnProps = props;
  return emitTable(planTable(gridOf(props, wrappers), { sortLinks }), runtime, toParts(components));
}

/** All of `Table`: run the wrappers, collect, lay out, emit. */
export function renderTable(props: Props, runtime: Runtime): unknown {
  // A Server Component has no state to keep apart, so its wrappers need no hosts.
  if (!runtime.useState) {
    return drawTable(props, runtime, { Fragment: runtime.Fragment, outputOf: callWrapper });
  }
  return useWrappers(props, runtime, (own, outputs) =>
    drawTable(own, runtime, fromOutputs(outputs, runtime)),
  );
}
