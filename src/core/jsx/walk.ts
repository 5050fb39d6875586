import type { Props } from '../base/attributes.js';
import type { Element } from '../base/content.js';
import { isElement, isEmpty, isIterable, resolveLazy } from '../base/content.js';
import type { Place } from '../base/errors.js';
import { describePlace, fail, isThenable, quote } from '../base/errors.js';
import { checkLevels } from '../base/limits.js';
import { readIterable } from '../base/list.js';
import type { Runtime } from './elements.js';
import { A_WRAPPER, CellMarker, MARKERS } from './markers.js';

/** The properties that are read from a component of either framework. */
export interface Component {
  (props: Props, context: unknown): unknown;
  readonly prototype?: { render?: unknown; isReactComponent?: unknown };
  readonly displayName?: string;
  readonly Provider?: unknown;
  readonly contextType?: unknown;
  /** Preact 10 links a provider to its context under one of these names. */
  readonly __?: unknown;
  readonly __l?: unknown;
}

/** What a walk needs to know of the framework. */
export type NodeKinds = Pick<Runtime, 'Fragment' | 'exotic' | 'fromServer'>;

/** How a walk resolves elements that are not markers. A wrapper is a user's component among the markers. */
export interface Wrappers extends NodeKinds {
  /** The output of a wrapper. Called once for each wrapper, in the order of the walk. */
  outputOf(wrapper: Element): unknown;
  /** The outputs of all wrappers, if they ran before the walk. */
  readonly outputs?: readonly unknown[];
}

/** The props of an element with its ref, which React 18 and Preact 10 keep apart. */
export function propsOf(element: Element): Props {
  const { props } = element;
  // React 19 warns if `element.ref` is read while there is one, and React 18 if `props.ref` is.
  if ('ref' in props && Object.keys(props).includes('ref')) return props;
  return element.ref ? { ...props, ref: element.ref } : props;
}

export const isFragment = (type: unknown, Fragment: unknown): boolean =>
  type === Fragment || type === Symbol.for('react.strict_mode');

/** Whether `type` is a user's function component, or a `<style>` that such a component adds. */
export function isWrapper(type: unknown, { exotic }: NodeKinds): boolean {
  if (typeof type !== 'function') return type === 'style' || !!exotic?.isWrapper(type);
  const { prototype, Provider, contextType, __, __l } = type as Component;
  return !(MARKERS.has(type) || prototype?.render || Provider || contextType || __ || __l);
}

/** One segment of a key path. A key is unique only among siblings; a child without one uses its index. */
export const keySegmentOf = (child: unknown, index: number): string => {
  const key = isElement(child) ? child.key : undefined;
  return key === null || key === undefined ? `/${index}` : `/${`${key}`.length}:${key}`;
};

/** Gets an element, its parent's key path and its index there. Returns whether it handled the element. */
type Visit = (element: Element, path: string, index: number) => boolean;

/** Traverses arrays, fragments and wrappers, and throws on any other child that `visit` does not handle. */
export function walk(children: unknown, place: Place, wrappers: Wrappers, visit: Visit): void {
  const walkAll = (nodes: unknown, path: string, level: number): void => {
    if (!Array.isArray(nodes)) walkNode(nodes, path, 0, level);
    else
      for (let index = 0; index < nodes.length; index++) walkNode(nodes[index], path, index, level);
  };
  const walkNode = (given: unknown, path: string, index: number, level: number): void => {
    // Most nodes are cells, which need none of the other tests.
    if ((given as Element | undefined)?.type === CellMarker && visit(given as Element, path, index))
      return;
    const node = (wrappers.fromServer ?? resolveLazy)(given, place);
    if (isElement(node)) {
      if (visit(node, path, index)) return;
      checkLevels(level, A_WRAPPER);
      walkAll(contentOf(node, place, wrappers), path + keySegmentOf(node, index), level + 1);
    } else if (isIterable(node)) {
      walkAll(readIterable(node, 'Children'), `${path}/${index}`, level);
    } else {
      checkBlank(node, place);
    }
  };
  walkAll(children, '', 0);
}

const WRAP_HINT = 'For one row or cell, use wrapRow or wrapCell. Or';

function contentOf(element: Element, place: Place, wrappers: Wrappers): unknown {
  const { type } = element;
  if (isFragment(type, wrappers.Fragment)) return element.props.children;
  if (isWrapper(type, wrappers)) return wrappers.outputOf(element);
  if (typeof type === 'string') {
    rejectChild(`<${type}>`, place, 'Put it in a <Cell>, or around the <Table>.');
  }
  const { prototype, displayName, name } = (type ?? {}) as Component;
  return prototype?.render && name !== 'Suspense'
    ? rejectChild(
        `The class component <${displayName ?? name}>`,
        place,
        `${WRAP_HINT} make it a function component.`,
      )
    : rejectChild(
        'A provider, a <Suspense> or another built-in component',
        place,
        `${WRAP_HINT} move it around the <Table>.`,
      );
}

function checkBlank(node: unknown, place: Place): void {
  if (isEmpty(node) || (typeof node === 'string' && !node.trim())) return;
  if (isThenable(node))
    rejectChild('An async component', place, 'Await its data outside the table.');
  rejectChild(
    `The content ${quote(node)}`,
    place,
    node === 0 ? 'Write count > 0 && … in place of count && ….' : 'Put content in a <Cell>.',
  );
}

export function rejectChild(what: string, place: Place, hint: string): never {
  return fail('invalid-child', `${what} cannot stand in ${describePlace(place)}. ${hint}`);
}
