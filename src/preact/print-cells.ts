import { jsxAttr, jsxEscape } from 'preact/jsx-runtime';
import { isObject } from '../base/content.js';
import { flatten } from '../base/flatten.js';
import type { Box } from '../layout/plan.js';

/** The props that are printed here. A row with any other is left to the renderer. */
const PRINTED = /^(className|id|headers|scope|rowSpan|colSpan)$/;

/**
 * Where there is no DOM, the HTML of cells that hold only text, as Preact's precompiled JSX makes
 * it. The bytes are those that their elements would give, in half the time.
 */
export function printCells(
  boxes: readonly Box[],
  contents: readonly unknown[],
): string | undefined {
  if (typeof document !== 'undefined' || contents.some(isObject)) return undefined;
  let html = '';
  for (let index = 0; index < boxes.length; index++) {
    const box = boxes[index]!;
    box.printed ??= openingOf(box);
    if (!box.printed) return undefined;
    const content = contents[index];
    html += box.printed;
    html += typeof content === 'number' ? content : (jsxEscape(content) ?? '');
    html += box.tag === 'td' ? '</td>' : '</th>';
  }
  return flatten(html);
}

function openingOf({ tag, attrs }: Box): string {
  let html = `<${tag}`;
  for (const name in attrs) {
    const value = attrs[name];
    if (value === undefined) continue;
    if (!PRINTED.test(name) || !value || !/^(string|number)$/.test(typeof value)) return '';
    html += ` ${jsxAttr(name === 'className' ? 'class' : name.toLowerCase(), value)}`;
  }
  return `${html}>`;
}
