import type { Attributes } from '../base/attributes.js';
import { isObject } from '../base/content.js';
import { remember } from '../base/remember.js';
import type { Box, Wrap } from '../layout/plan.js';
import type { TagComponents } from './components.js';
import type { Runtime } from './elements.js';
import { toElement, toProps } from './elements.js';
import { withStyleObject } from './style.js';

/** React retains the old props of a row that it skips, so these props must not reference a grid. */
export interface TableRowProps {
  readonly attrs: Attributes | undefined;
  readonly boxes: readonly Box[];
  readonly contents: readonly unknown[];
  readonly parts: TagComponents | undefined;
  readonly wrap: Wrap | undefined;
}

const components = new WeakMap<Runtime, unknown>();

/**
 * The memoized component for a `<tr>`. In a browser, an unchanged row is skipped. On a server, a row's
 * cells can be garbage-collected as soon as the row is printed, rather than after the whole table.
 */
export const tableRowOf = (runtime: Runtime): unknown =>
  remember(components, runtime, () => {
    const create = runtime.create;
    const jsx = runtime.jsx;
    return runtime.memo(function TableRow(props: TableRowProps) {
      const { attrs, boxes, contents } = props;
      const print = runtime.usePrinter();
      if (props.parts || props.wrap) return renderCustomRow(runtime, props);
      const html = print?.(boxes, contents);
      if (html) return toElement(create, 'tr', toProps(attrs), html);
      // Cell elements are created directly: a component for each would double the cost.
      const cells = new Array<unknown>(boxes.length);
      for (let index = 0; index < cells.length; index++) {
        const { tag, key, attrs } = boxes[index]!;
        const children = contents[index];
        const own = attrs?.style ? withStyleObject(attrs) : attrs;
        cells[index] =
          typeof children === 'object'
            ? toElement(create, tag, { key, ...own }, children)
            : jsx(tag, own ? { children, ...own } : { children }, key);
      }
      return create('tr', attrs ? toProps(attrs) : null, cells);
    }, sameRow);
  });

function renderCustomRow(
  { create, Fragment }: Runtime,
  { attrs, boxes, contents, parts = {}, wrap }: TableRowProps,
): unknown {
  const cells = boxes.map((box, index) => {
    const { tag, key, attrs } = box;
    const props = toProps(attrs, key);
    // A component that serves as both `th` and `td`, as MUI's TableCell does, must be told the tag.
    const cellProps = parts.th && parts.th === parts.td ? { component: tag, ...props } : props;
    const cell = toElement(create, parts[tag] || tag, cellProps, contents[index]);
    return wrap ? create(Fragment, { key }, wrap(cell, box)) : cell;
  });
  const row = create(parts.tr || 'tr', toProps(attrs), cells);
  return wrap ? wrap(row) : row;
}

function sameRow(before: TableRowProps, after: TableRowProps): boolean {
  return (
    before.wrap === after.wrap &&
    before.boxes.length === after.boxes.length &&
    sameAttributes(before.attrs, after.attrs) &&
    sameAttributes(before.parts, after.parts) &&
    before.boxes.every(({ tag, key, attrs }, index) => {
      const box = after.boxes[index]!;
      return (
        before.contents[index] === after.contents[index] &&
        key === box.key &&
        tag === box.tag &&
        sameAttributes(attrs, box.attrs)
      );
    })
  );
}

/** Attributes and styles are merged anew in each render, so they are compared by value. */
function sameAttributes(before: unknown, after: unknown): boolean {
  if (before === after) return true;
  if (!isObject(before) || !isObject(after)) return false;
  for (const name in after) if (!(name in before)) return false;
  for (const name in before) {
    const same =
      name === 'style' ? sameAttributes(before.style, after.style) : before[name] === after[name];
    if (!same) return false;
  }
  return true;
}
