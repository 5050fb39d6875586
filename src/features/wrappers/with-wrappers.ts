import type { Props } from '../../core/base/attributes.js';
import { isThenable } from '../../core/base/errors.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { hostWrappers } from './hosts.js';
import { type Output, Outputs, type Use } from './outputs.js';

/** Draws a table from its props and from what its wrappers returned. It may use hooks. */
export type RenderWithOutputs = (props: Props, outputs: readonly unknown[]) => unknown;

interface DrawerProps {
  readonly props: Props;
  readonly uses: readonly Use[];
  readonly outputs: Outputs;
  readonly runtime: Runtime;
  readonly draw: RenderWithOutputs;
}

/**
 * A parent cannot read what a child returns. So each wrapper gets a host, which has no DOM and
 * notes the wrapper's output, and a component after the hosts draws the table from those notes.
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
    create(Drawer, { given: { props, uses, outputs, runtime, draw } }),
  );
}

interface Shown {
  given?: DrawerProps;
  element?: unknown;
  retries?: boolean;
}

function Drawer(this: unknown, { given }: { given: DrawerProps }): unknown {
  const { props, uses, outputs, runtime, draw } = given;
  const [shown] = runtime.useState<Shown>(() => ({}));
  const [, setTurn] = runtime.useState(() => ({}));
  const redraw = (): void => setTurn({});
  outputs.redraw = redraw;

  const withTable = given !== shown.given;
  const thrown = withTable || runtime.updatesInSteps ? [...outputs.thrown.values()] : [];
  if (thrown.length && thrown.every(({ settled }) => settled) && runtime.isOnServer?.(this)) {
    // Preact's server renders only the component that suspended again.
    return [...thrown.map(({ use }) => use.host), runtime.create(Drawer, { given })];
  }
  // The table waits for whatever its wrappers wait for, also in a stream.
  const waits = thrown.map((one) => one.thrown);
  if (waits.length) {
    // Preact would lose an update of a suspended component, and the one that resumes it too.
    if (runtime.updatesInSteps) outputs.redraw = undefined;
    throw waits.find((wait) => !isThenable(wait)) ?? Promise.allSettled(waits);
  }
  const drawn = outputs.read(uses, withTable);
  if (!drawn && runtime.updatesInSteps) return shown.element;
  // The host that is missing will ask for another render when it commits.
  if (!drawn) throw new Promise(() => {});
  outputs.outdated = false;

  let element: unknown;
  try {
    element = drawFrom(drawn, props, runtime, draw);
  } catch (error) {
    // Preact updates hosts one by one, so they may disagree until its queue is empty.
    if (!runtime.updatesInSteps || !shown.given || !drawn.length || shown.retries) throw error;
    shown.retries = true;
    queueMicrotask(redraw);
    return shown.element;
  }
  runtime.useCommit(() => {
    Object.assign(shown, { given, element: runtime.updatesInSteps && element, retries: false });
    outputs.keep(drawn);
  });
  return element;
}

function drawFrom(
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
