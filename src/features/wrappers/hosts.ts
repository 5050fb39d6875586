import { nameOf } from '../../core/base/content.js';
import { isThenable } from '../../core/base/errors.js';
import { checkLevels } from '../../core/base/limits.js';
import { remember } from '../../core/base/remember.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { A_WRAPPER } from '../../core/jsx/markers.js';
import { callWrapper, type Instance, isUnchanged } from './call.js';
import { findWrappers } from './find.js';
import type { Output, Outputs, Thrown, WrapperUse } from './outputs.js';

const hostTypes = new WeakMap<object, unknown>();
let hostCount = 0;

/** The wrappers among `children`, each with the element of its host. */
export function hostWrappers(
  children: unknown,
  outputs: Outputs,
  runtime: Runtime,
  parent?: WrapperUse,
): WrapperUse[] {
  const uses: WrapperUse[] = [];
  const level = parent ? parent.level + 1 : 0;
  checkLevels(level, A_WRAPPER);
  findWrappers(children, parent?.path ?? '', runtime, (element, path) => {
    const last = outputs.committed.get(path);
    const before = last?.use.element;
    if (
      last &&
      before?.type === element.type &&
      isUnchanged(before!, element, runtime, last.instance)
    ) {
      uses.push(last.use);
      return;
    }
    const use: WrapperUse = { path, element, level, outputs, host: undefined };
    use.host = runtime.jsx(hostOf(element.type, runtime), { use }, path);
    uses.push(use);
  });
  return uses;
}

/** Each wrapper type has its own host component, so that a change of type resets the state. */
function hostOf(type: unknown, runtime: Runtime): unknown {
  const isTag = typeof type === 'string';
  return remember(hostTypes, isTag ? runtime : (type as object), () => {
    function Host(this: unknown, { use }: { use: WrapperUse }): unknown {
      return useHost(use, runtime, this);
    }
    return Object.assign(Host, { displayName: nameOf(type) });
  });
}

/** Calls the wrapper, records its output, and renders the hosts of the wrappers in that output. */
function useHost(use: WrapperUse, runtime: Runtime, self: unknown): unknown {
  const { path, element, outputs } = use;
  const [{ key }, update] = runtime.useState(() => ({ key: `${hostCount++}` }));
  // CSS-in-JS libraries emit a <style> beside what they style. The host renders it, before the table.
  const isStyle = element.type === 'style';
  const instance: Instance = {};
  let output: Output;
  outputs.thrown.delete(path);
  try {
    const [children, effects] = runtime.holdEffects(
      () => (isStyle ? null : callWrapper(element, runtime, instance)),
      key,
      self,
    );
    const inner = hostWrappers(children, outputs, runtime, use);
    output = { use, instance, children, inner, effects, drawn: false };
  } catch (error) {
    if (!runtime.updatesInSteps || !isThenable(error)) {
      outputs.thrown.set(path, { use, thrown: runtime.awaited?.() ?? error });
      throw error;
    }
    // During hydration, Preact gives the next DOM node to a component that suspends. That node is the
    // table, so only the component that renders the table may suspend.
    const wait: Thrown = { use, thrown: Promise.allSettled([error]).then(retry) };
    function retry(): void {
      wait.settled = true;
      if (!runtime.isOnServer?.(self)) update({ key });
    }
    outputs.thrown.set(path, wait);
    outputs.redraw?.();
    return null;
  }
  outputs.rendered.set(path, output);
  runtime.useCommit(() => outputs.commit(output));
  return isStyle ? element : output.inner.length ? output.inner.map(({ host }) => host) : null;
}
