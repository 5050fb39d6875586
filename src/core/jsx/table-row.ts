import type { Attributes } from '../base/attributes.js';
import { createRaw, isObject } from '../base/content.js';
import { remember } from '../base/remember.js';
import type { Box, Wrap } from '../layout/plan.js';
import type { Parts } from './components.js';
import type { Runtime } from './elements.js';
import { toElement, toProps } from './elements.js';
import { printCells } from './print-cells.js';
import { withStyleObject } from './style.js';

/** React keeps the old props of a row that it skips, so these must not lead back to a grid. */
export interface TableRowProps {
  readonly attrs: Attributes | undefined;
  readonly boxes: readonly Box[];
  readonly contents: readonly unknown[];
  readonly parts: Parts | undefined;
  readonly wrap: Wrap | undefined;
}

const components = new WeakMap<Runtime, unknown>();

/**
 * The component for a `<tr>`. In a browser, a row that shows what it showed is skipped. On a
 * server, its cells are garbage as soon as they are printed, instead of when the table is.
 */
export const tableRowOf = (runtime: Runtime): unknown =>
  remember(components, runtime, () => {
    const create = runtime.create;
    const jsx = runtime.jsx;
    return runtime.memo(function TableRow(props: TableRowProps) {
      const { attrs, boxes, contents } = props;
      const spelling = runtime.useSpelling();
      if (props.parts || props.wrap) return fromParts(runtime, props);
      const html = spelling ? printCells(boxes, contents, spelling) : undefined;
      if (html !== undefined) return toElement(create, 'tr', toProps(attrs), createRaw(html));
      // It makes `td`s directly: a component for each would cost double.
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

function fromParts(
  { create, Fragment }: Runtime,
  { attrs, boxes, contents, parts = {}, wrap }: TableRowProps,
): unknown {
  const cells = boxes.map((box, index) => {
    const { tag, key, attrs } = box;
    const props = toProps(attrs, key);
    // A component that serves as both, as MUI's TableCell does, has to be told which it is.
    const told = parts.th && parts.th === parts.td ? { component: tag, ...props } : props;
    const cell = toElement(create, parts[tag] || tag, told, contents[index]);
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

/** Attributes and styles are merged anew in each render, so they are compared by what they hold. */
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
