import type { Props } from '../../core/base/attributes.js';
import { isThenable } from '../../core/base/errors.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { hostWrappers } from './hosts.js';
import { type Output, Outputs, type WrapperUse } from './outputs.js';

/** Renders a table from its props and from what its wrappers returned. May use hooks. */
export type RenderWithOutputs = (props: Props, outputs: readonly unknown[]) => unknown;

interface RendererProps {
  readonly props: Props;
  readonly uses: readonly WrapperUse[];
  readonly outputs: Outputs;
  readonly runtime: Runtime;
  readonly draw: RenderWithOutputs;
}

/**
 * A parent cannot read what a child returns. So each wrapper gets a host, which has no DOM and
 * records the wrapper's output, and a sibling after the hosts renders the table from those outputs.
 */
export function useWrappers(props: Props, runtime: Runtime, draw: RenderWithOutputs): unknown {
  const create = runtime.create;
  const [outputs] = runtime.useState(() => new Outputs());
  outputs.begin();
  const uses = hostWrappers(props.children, outputs, runtime);
  return create(
    runtime.Fragment,
    null,
    uses.map(({ host }) => host),
    create(TableRenderer, { given: { props, uses, outputs, runtime, draw } }),
  );
}

interface CommittedRender {
  given?: RendererProps;
  element?: unknown;
  retries?: boolean;
}

function TableRenderer(this: unknown, { given }: { given: RendererProps }): unknown {
  const { props, uses, outputs, runtime, draw } = given;
  const [committed] = runtime.useState<CommittedRender>(() => ({}));
  const [, forceUpdate] = runtime.useState(() => ({}));
  const redraw = (): void => forceUpdate({});
  outputs.redraw = redraw;

  const withTable = given !== committed.given;
  const thrown = withTable || runtime.updatesInSteps ? [...outputs.thrown.values()] : [];
  if (thrown.length && thrown.every(({ settled }) => settled) && runtime.isOnServer?.(this)) {
    // On the server, Preact retries only the component that suspended, so render the hosts again from here.
    return [...thrown.map(({ use }) => use.host), runtime.create(TableRenderer, { given })];
  }
  // The table suspends while any of its wrappers does, also in streaming server rendering.
  const waits = thrown.map((one) => one.thrown);
  if (waits.length) {
    // Preact would drop an update to a suspended component, and then also the update that resumes it.
    if (runtime.updatesInSteps) outputs.redraw = undefined;
    throw waits.find((wait) => !isThenable(wait)) ?? Promise.allSettled(waits);
  }
  const drawn = outputs.read(uses, withTable);
  if (!drawn && runtime.updatesInSteps) return committed.element;
  // Suspend: the host whose output is missing triggers another render when it commits.
  if (!drawn) throw new Promise(() => {});
  outputs.outdated = false;

  let element: unknown;
  try {
    element = renderFrom(drawn, props, runtime, draw);
  } catch (error) {
    // Preact updates hosts one by one, so their outputs may be inconsistent until its queue is empty.
    if (!runtime.updatesInSteps || !committed.given || !drawn.length || committed.retries)
      throw error;
    committed.retries = true;
    queueMicrotask(redraw);
    return committed.element;
  }
  runtime.useCommit(() => {
    Object.assign(committed, { given, element: runtime.updatesInSteps && element, retries: false });
    outputs.keep(drawn);
  });
  return element;
}

function renderFrom(
  drawn: Output[],
  props: Props,
  runtime: Runtime,
  draw: RenderWithOutputs,
): unknown {
  const effects: unknown[] = [];
  // As in any tree, the effects of a wrapper run after those of the wrappers within it.
  const open: Output[] = [];
  const closeTo = (level: number): void => {
    while ((open.at(-1)?.use.level ?? -1) >= level) effects.push(open.pop()!.effects);
  };
  const children = drawn.map((output) => {
    output.drawn = true;
    closeTo(output.use.level);
    if (output.effects) open.push(output);
    return output.children;
  });
  closeTo(0);
  // Effects come after the table, so that they find its DOM and their refs up to date.
  return runtime.create(runtime.Fragment, null, draw(props, children), effects);
}
