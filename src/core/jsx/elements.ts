import type { Attributes, Props } from '../base/attributes.js';
import type { Element } from '../base/content.js';
import { isMarkup } from '../base/content.js';
import type { Place } from '../base/errors.js';
import type { CellPrinter } from './print-cells.js';
import { withStyleObject } from './style.js';

/** The functions that each framework supplies. `jsx` is faster than `create`, as it does not copy its props. */
export interface Runtime {
  readonly create: Create;
  readonly jsx: (type: unknown, props: object, key: string) => unknown;
  readonly Fragment: unknown;
  readonly exotic?: ExoticComponents;
  /** With Server Components: resolves a node among the markers that came from the server. */
  readonly fromServer?: (node: unknown, place: Place) => unknown;
  /** Missing in a Server Component. */
  readonly useState: <T>(initial: () => T) => [T, (next: T) => void];
  /** Runs `effect` when this render is committed, before the paint. On a server it does not run or warn. */
  readonly useCommit: (effect: () => void) => void;
  /** Calls a wrapper in the host component `self`. Returns its output, and an element that runs its effects. */
  readonly holdEffects: (
    call: () => unknown,
    key: string,
    self: unknown,
  ) => [output: unknown, effects: unknown];
  /** The promise that the last wrapper suspended on, if it threw something else in its place. */
  readonly awaited?: () => unknown;
  /** Whether components that change together are rendered and committed one by one. */
  readonly updatesInSteps?: boolean;
  readonly isOnServer?: (self: unknown) => boolean;
  /** Makes a memoized component, which renders again only when its props are not the `same`. */
  readonly memo: <Own extends object>(
    render: (props: Own) => unknown,
    same: (before: Own, after: Own) => boolean,
  ) => unknown;
  /** Gives a printer during a server render only. May call a hook. */
  readonly usePrinter: () => CellPrinter | undefined;
}

/** React's `memo`, `forwardRef` and `lazy`, which make objects where Preact's make functions. */
export interface ExoticComponents {
  isWrapper(type: unknown): boolean;
  call(element: Element): unknown;
  /** Whether the type is a `memo` that would skip this change of props. */
  isUnchanged(type: unknown, before: Props, after: Props): boolean;
}

export type Create = (type: unknown, props: Attributes | null, ...children: unknown[]) => unknown;

export function toProps(attrs: Attributes | undefined, key?: string): Attributes {
  return attrs?.style ? withStyleObject({ key, ...attrs }) : { key, ...attrs };
}

/** An element around any content: text, the user's elements, raw HTML or our own tags. */
export function toElement(
  create: Create,
  tag: unknown,
  props: Attributes,
  content: unknown,
): unknown {
  if (isMarkup(content) && content.html !== undefined) {
    return create(tag, { dangerouslySetInnerHTML: { __html: content.html }, ...props });
  }
  // Static JSX children have no keys, and need none if they are passed as separate arguments.
  return Array.isArray(content) && content.length < 10_000
    ? create(tag, props, ...content.map((item) => toChild(create, item)))
    : create(tag, props, toChild(create, content));
}

function toChild(create: Create, content: unknown): unknown {
  if (Array.isArray(content)) return content.map((item) => toChild(create, item));
  if (!isMarkup(content)) return content;
  return content.html === undefined
    ? toElement(create, content.tag, toProps(content.attrs), content.content)
    : toElement(create, 'span', {}, content);
}
