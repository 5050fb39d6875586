import { isEmpty, isObject } from '../base/content.js';
import { flatten } from '../base/flatten.js';
import type { Box } from '../layout/plan.js';

/** The props that are printed here. A row with any other is left to the renderer. */
const PRINTED = /^(className|id|headers|scope|rowSpan|colSpan)$/;

/** How one framework's server renderer spells HTML. */
export interface HtmlSyntax {
  attribute(name: string, value: string | number): string;
  text(content: string): unknown;
}

/** The HTML of cells that hold only text: the bytes that their elements would give, but quicker. */
export function printCells(
  boxes: readonly Box[],
  contents: readonly unknown[],
  spelling: HtmlSyntax,
): string | undefined {
  if (contents.some(isObject)) return undefined;
  let html = '';
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index]!;
    box.printed ??= openingOf(box, spelling);
    if (!box.printed) return undefined;
    const content = contents[index];
    html += box.printed;
    html += typeof content === 'string' ? spelling.text(content) : isEmpty(content) ? '' : content;
    html += box.tag === 'td' ? '</td>' : '</th>';
  }
  return flatten(html);
}

function openingOf({ tag, attrs }: Box, spelling: HtmlSyntax): string {
  let html = `<${tag}`;
  for (const name in attrs) {
    const value = attrs[name];
    if (value === undefined) continue;
    if (!PRINTED.test(name) || !value || (typeof value !== 'string' && typeof value !== 'number'))
      return '';
    html += ` ${spelling.attribute(name === 'className' ? 'class' : name, value)}`;
  }
  return `${html}>`;
}
