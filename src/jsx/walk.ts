import type { Props } from '../grid/attributes.js';
import { type Element, isElement, isEmpty, isIterable } from '../grid/content.js';
import { fail, quote } from '../grid/errors.js';
import { checkLevels } from '../grid/limits.js';

/** What can be read off a component of either framework. */
interface Component {
  (props: Props, context: unknown): unknown;
  readonly $$typeof?: symbol;
  readonly type?: unknown;
  readonly render?: unknown;
  readonly prototype?: { render?: unknown };
  readonly displayName?: string;
  readonly Provider?: unknown;
  readonly contextType?: unknown;
  /** Preact 10 links a provider to its context under one of these names. */
  readonly __?: unknown;
  readonly __l?: unknown;
}

/** The props of an element with its ref, which React 18 and Preact 10 keep apart. */
export function propsOf(element: Element): Props {
  const { props } = element;
  // React 19 warns if `element.ref` is read while there is one, and React 18 if `props.ref` is.
  if ('ref' in props && Object.keys(props).includes('ref')) return props;
  return element.ref ? { ...props, ref: element.ref } : props;
}

/**
 * Goes through arrays, fragments and function components. `visit` gets every element, and says
 * whether it took it.
 */
export function walk(
  children: unknown,
  place: string,
  visit: (element: Element) => boolean,
  level = 0,
): void {
  if (Array.isArray(children)) {
    for (const child of children) walk(child, place, visit, level);
  } else if (isElement(children)) {
    if (visit(children)) return;
    checkLevels(level, 'A component among the markers');
    walk(unwrap(children.type, children, place), place, visit, level + 1);
  } else if (isIterable(children)) {
    walk([...children], place, visit, level);
  } else if (!isEmpty(children) && !(typeof children === 'string' && !children.trim())) {
    const hint =
      children === 0 ? 'Write count > 0 && … in place of count && ….' : 'Put content in a <Cell>.';
    refuse(
      children instanceof Promise ? 'An async component' : `The content ${quote(children)}`,
      place,
      children instanceof Promise ? 'Await its data outside the table.' : hint,
    );
  }
}

function unwrap(type: unknown, element: Element, place: string): unknown {
  if (type === Symbol.for('react.fragment')) return element.props.children;
  if (typeof type === 'string') {
    refuse(`<${type}>`, place, 'Put it in a <Cell>, or around the <Table>.');
  }
  const component = type as Component;
  const kind = component?.$$typeof?.description;
  if (kind === 'react.memo' && component.type) return unwrap(component.type, element, place);
  if (kind === 'react.forward_ref' && typeof type !== 'function') {
    return (component.render as Component)(element.props, propsOf(element).ref ?? null);
  }
  if (
    typeof type !== 'function' ||
    component.Provider ||
    component.contextType ||
    component.__ ||
    component.__l
  ) {
    refuse(
      'A provider, or a lazy or built-in component,',
      place,
      'Move it around the <Table>, or into a <Cell>.',
    );
  }
  if (component.prototype?.render) {
    refuse(
      `The class component <${component.displayName ?? component.name}>`,
      place,
      'Make it a function component without hooks.',
    );
  }
  // Preact's memo writes to `this`.
  return component.call({}, element.props, {});
}

export function refuse(what: string, place: string, hint: string): never {
  return fail('invalid-child', `${what} cannot stand in ${place}. ${hint}`);
}
