import type { Props } from '../../core/base/attributes.js';
import type { Element } from '../../core/base/content.js';
import { resolveLazy } from '../../core/base/content.js';
import { type Component, kindOf, propsOf, rejectChild } from '../../core/jsx/walk.js';

/** A wrapper's `this`. Preact's `memo` stores its props comparison there. */
export interface Instance {
  shouldComponentUpdate?: (this: { props: Props }, next: Props) => boolean;
}

/** Runs a wrapper as a plain function, so its hooks are those of the component that is rendering. */
export function callWrapper(element: Element, instance: Instance = {}): unknown {
  const type = element.type as Component;
  if (typeof type === 'string') rejectChild(`<${type}>`, 'a table', 'Put it around the <Table>.');
  if (typeof type === 'function') {
    // Preact's `memo` and `forwardRef` set `isReactComponent`, and expect the ref among the props.
    const props = type.prototype?.isReactComponent ? propsOf(element) : element.props;
    return type.call(instance, props, {});
  }
  const { type: inner, render } = type as Component;
  if (!render) return { ...element, type: inner ?? resolveLazy(type) };
  const { ref = null, ...props } = propsOf(element);
  return render(props, ref);
}

/** Whether the framework would skip the wrapper: its element is the same, or its `memo` says so. */
export function isUnchanged(before: Element, after: Element, instance: Instance): boolean {
  if (before.props === after.props) return true;
  const { shouldComponentUpdate } = instance;
  if (!shouldComponentUpdate && kindOf(after.type) !== 'react.memo') return false;
  const [old, next] = [propsOf(before), propsOf(after)];
  if (old.ref !== next.ref) return false;
  if (shouldComponentUpdate) return !shouldComponentUpdate.call({ props: old }, next);
  return ((after.type as Component).compare ?? haveSameProps)(old, next);
}

const haveSameProps = (a: Props, b: Props): boolean =>
  Object.keys({ ...a, ...b }).every(
    (name) => name in a === name in b && Object.is(a[name], b[name]),
  );
