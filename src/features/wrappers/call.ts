import type { Props } from '../../core/base/attributes.js';
import type { Element } from '../../core/base/content.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { type Component, propsOf, rejectChild } from '../../core/jsx/walk.js';

/** A wrapper's `this`. Preact's `memo` stores its props comparison there. */
export interface Instance {
  shouldComponentUpdate?: (this: { props: Props }, next: Props) => boolean;
}

/** Runs a wrapper as a plain function, so its hooks are those of the component that is rendering. */
export function callWrapper(element: Element, runtime: Runtime, instance: Instance = {}): unknown {
  const type = element.type as Component;
  if (typeof type === 'string') rejectChild(`<${type}>`, 'a table', 'Put it around the <Table>.');
  if (typeof type !== 'function') return runtime.exotic!.call(element);
  // Preact's `memo` and `forwardRef` set `isReactComponent`, and expect the ref among the props.
  const props = type.prototype?.isReactComponent ? propsOf(element) : element.props;
  return type.call(instance, props, {});
}

/** Whether the framework would skip the wrapper: its element is the same, or its `memo` says so. */
export function isUnchanged(
  before: Element,
  after: Element,
  runtime: Runtime,
  { shouldComponentUpdate }: Instance,
): boolean {
  if (before.props === after.props) return true;
  const [old, next] = [propsOf(before), propsOf(after)];
  if (old.ref !== next.ref) return false;
  return shouldComponentUpdate
    ? !shouldComponentUpdate.call({ props: old }, next)
    : !!runtime.exotic?.isUnchanged(after.type, old, next);
}
