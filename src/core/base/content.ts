import type { Attributes, Props } from './attributes.js';
import { fromDuckDb } from './drivers/duckdb.js';

// JSON has no symbols, so parsed data cannot forge this brand.
const MARKUP: unique symbol = Symbol.for('spanwise.markup');

/** HTML that is printed as it is. Made by `raw`. */
export interface Raw {
  readonly [MARKUP]: true;
  readonly html: string;
  /** @internal */
  readonly toText?: (html: string) => string;
}

/** An element that every emitter can print, such as a sort link. */
export interface Tag {
  readonly [MARKUP]: true;
  readonly html?: undefined;
  readonly tag: string;
  readonly attrs: Attributes;
  readonly content: unknown;
}

export const createRaw = (html: string, toText?: (html: string) => string): Raw => ({
  [MARKUP]: true,
  html,
  toText,
});

export function createTag(tag: string, attrs: Attributes, content?: unknown): Tag {
  return { [MARKUP]: true, tag, attrs, content };
}

export const isObject = (value: unknown): value is Props =>
  typeof value === 'object' && value !== null;

export const isTextOrNumber = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number';

export const isMarkup = (value: unknown): value is Raw | Tag => isObject(value) && MARKUP in value;

export interface Element {
  readonly type: unknown;
  readonly props: Props;
  readonly key?: unknown;
  readonly ref?: unknown;
}

/** Detects a React or Preact element by the brand that each framework uses against forgery. */
export function isElement(value: unknown): value is Element {
  if (!isObject(value)) return false;
  if (typeof value.$$typeof === 'symbol') return true;
  // Preact marks its elements with a `constructor` that JSON cannot hold.
  const mark: unknown = value.constructor;
  return (
    (mark === undefined || typeof mark === 'symbol') && 'constructor' in value && 'props' in value
  );
}

/** The name of a tag or a component, also within `memo` and `forwardRef`. */
export function nameOf(type: unknown): string {
  if (typeof type === 'string') return type;
  const { displayName, name, render, type: inner } = type as Record<string, string | undefined>;
  return displayName || name || (render || inner ? nameOf(render ?? inner) : 'Anonymous');
}

interface LazyNode {
  readonly _payload: unknown;
  _init(payload: unknown): unknown;
}

/** React sends some of the elements that a server made as references, which load later. */
const isLazy = (value: unknown): value is LazyNode => isObject(value) && value.$$typeof === LAZY;

const LAZY = Symbol.for('react.lazy');

/** Resolves a lazy node. While the node is loading, this throws a promise, so that React suspends. */
export const resolveLazy = (node: unknown): unknown =>
  isLazy(node) ? resolveLazy(node._init(node._payload)) : node;

const SIGNAL = Symbol.for('preact-signals');

/** Unwraps a signal, which also subscribes the table to the signal, or a DuckDB value. */
export const unwrapValue = (value: unknown): unknown =>
  isObject(value) ? (value.brand === SIGNAL ? unwrapValue(value.value) : fromDuckDb(value)) : value;

export const isIterable = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value;

/** An object that holds fields, as opposed to a value with its own `toString`, such as a Date. */
export function isRecord(value: unknown): value is Props {
  return (
    isObject(value) &&
    (typeof value.toString !== 'function' || value.toString === Object.prototype.toString) &&
    !isElement(value) &&
    !isMarkup(value) &&
    !isIterable(value)
  );
}

export const isEmpty = (content: unknown): content is null | undefined | boolean =>
  content === null || content === undefined || typeof content === 'boolean';

/** The text within content. Components are not run, and footnote marks are left out. */
export function textOf(given: unknown): string {
  const content = unwrapValue(resolveLazy(given));
  if (!isObject(content)) {
    return isEmpty(content) || typeof content === 'function' ? '' : `${content}`;
  }
  if (isElement(content)) return content.type === 'br' ? '\n' : textOf(content.props?.children);
  if (isIterable(content)) return Array.from(content, textOf).join('');
  if (!isMarkup(content)) return isRecord(content) ? '' : String(content);
  if (content.html === undefined) return content.tag === 'sup' ? '' : textOf(content.content);
  return content.toText?.(content.html) ?? '';
}

/** Whether content renders anything. A 0 does, and a list of empty values does not. */
export const hasContent = (content: unknown): boolean =>
  Array.isArray(content) ? content.some(hasContent) : !isEmpty(content) && content !== '';

/** Puts a separator between pieces of content, as `join` does for text. */
export const joinContent = (parts: readonly unknown[], separator: string): unknown[] =>
  parts.flatMap((part, at) => (at ? [separator, part].flat() : part));
