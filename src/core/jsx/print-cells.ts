import type { Raw } from '../base/content.js';
import { createRaw, isEmpty, isObject } from '../base/content.js';
import { flatten } from '../base/flatten.js';
import type { Box } from '../layout/plan.js';

/** The props that are printed here. A row with any other is left to the renderer. */
const PRINTED = /^(className|id|headers|scope|rowSpan|colSpan)$/;

/** How one framework's server renderer serializes HTML. */
interface HtmlSyntax {
  attribute(name: string, value: string | number): string;
  text(content: string): unknown;
}

/** Gives the HTML of cells that hold only text: the same bytes as rendering their elements, but faster. */
export type CellPrinter = (boxes: readonly Box[], contents: readonly unknown[]) => Raw | undefined;

export const printerOf =
  (syntax: HtmlSyntax): CellPrinter =>
  (boxes, contents) =>
    printCells(boxes, contents, syntax);

function printCells(
  boxes: readonly Box[],
  contents: readonly unknown[],
  syntax: HtmlSyntax,
): Raw | undefined {
  if (contents.some(isObject)) return undefined;
  let html = '';
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index]!;
    box.printed ??= openingTagOf(box, syntax);
    if (!box.printed) return undefined;
    const content = contents[index];
    html += box.printed;
    html += typeof content === 'string' ? syntax.text(content) : isEmpty(content) ? '' : content;
    html += box.tag === 'td' ? '</td>' : '</th>';
  }
  return createRaw(flatten(html));
}

function openingTagOf({ tag, attrs }: Box, syntax: HtmlSyntax): string {
  let html = `<${tag}`;
  for (const name in attrs) {
    const value = attrs[name];
    if (value === undefined) continue;
    if (!PRINTED.test(name) || !value || (typeof value !== 'string' && typeof value !== 'number'))
      return '';
    html += ` ${syntax.attribute(name === 'className' ? 'class' : name, value)}`;
  }
  return `${html}>`;
}
