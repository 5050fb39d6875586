import { type Attributes, toStyleObject } from '../grid/attributes.js';
import { isMarkup } from '../grid/content.js';
import { keyOf } from '../grid/lines.js';
import type { Plan, PlanRow } from '../layout/types.js';

/** How either framework makes elements. `jsx` takes its props as they are, and so is quicker. */
export interface Runtime {
  readonly createElement: (type: never, props: never, ...children: never[]) => unknown;
  readonly jsx: (type: never, props: never, key: string) => unknown;
}

export type Create = (type: unknown, props: Attributes | null, ...children: unknown[]) => unknown;

function toProps(attrs: Attributes | undefined, key?: string): Attributes {
  // React throws on a style string.
  return typeof attrs?.style === 'string'
    ? { ...attrs, key, style: toStyleObject(attrs.style) }
    : { ...attrs, key };
}

/** Prints a plan as elements. It makes `td`s directly: a component for each would cost double. */
export function emitTable(plan: Plan, runtime: Runtime): unknown {
  const create = runtime.createElement as Create;
  const jsx = runtime.jsx as (tag: string, props: Attributes, key: string) => unknown;
  const element = (tag: string, props: Attributes, content: unknown): unknown => {
    if (typeof content !== 'object' || content === null) return create(tag, props, content);
    if (isMarkup(content) && content.html !== undefined) {
      return create(tag, { ...props, dangerouslySetInnerHTML: { __html: content.html } });
    }
    // Children that were written out in JSX have no keys, and need none as arguments.
    return Array.isArray(content) && content.length < 10_000
      ? create(tag, props, ...content.map(child))
      : create(tag, props, child(content));
  };
  const child = (content: unknown): unknown => {
    if (Array.isArray(content)) return content.map(child);
    if (!isMarkup(content)) return content;
    return content.html === undefined
      ? element(content.tag, toProps(content.attrs), content.content)
      : element('span', {}, content);
  };
  const row = ({ line, attrs, boxes, contents }: PlanRow): unknown => {
    const cells = boxes.map(({ tag, key, attrs }, index) => {
      const children = contents[index];
      return typeof children === 'object' || typeof attrs?.style === 'string'
        ? element(tag, toProps(attrs, key), children)
        : jsx(tag, attrs ? { ...attrs, children } : { children }, key);
    });
    return attrs
      ? create('tr', toProps(attrs, keyOf(line)), cells)
      : jsx('tr', { children: cells }, keyOf(line));
  };

  const table = create(
    'table',
    toProps(plan.attrs),
    plan.preamble.map(({ tag, attrs, content }, index) =>
      element(tag, toProps(attrs, `${tag}${index}`), content),
    ),
    plan.sections.map(({ tag, key, attrs, rows }) =>
      create(tag, toProps(attrs, key), Array.from(rows, row)),
    ),
  );
  return plan.region ? create('div', plan.region, table) : table;
}
