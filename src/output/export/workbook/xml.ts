import { escapeHtml } from '../../../core/base/escape.js';

export const OPEN_XML = 'http://schemas.openxmlformats.org';
export const MAIN = `${OPEN_XML}/spreadsheetml/2006/main`;
export const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
export const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

type Values = Readonly<Record<string, string | number | boolean | undefined>>;

const ILLEGAL = String.raw`[^\P{Cc}\t\n\r]|[\p{Cs}\p{NChar}]`;
// The escape of an illegal character starts with `_`, and so can complete a lookalike before it.
// LibreOffice also reads escapes of fewer than four digits.
const NEEDS_ESCAPE = new RegExp(String.raw`_(?=x[\da-f]{1,4}(?:_|${ILLEGAL}))|${ILLEGAL}`, 'giu');

/** The file format spells what XML cannot hold as `_xHHHH_`, and the `_` of a lookalike too. */
const spellOut = (text: string): string =>
  text.replace(NEEDS_ESCAPE, (found) =>
    found.replace(
      /[\s\S]/g,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  );

export const escapeText = (text: string): string =>
  escapeHtml(spellOut(text), "'").replaceAll('\r', '&#13;');

/** Leaves out what is undefined or false. Text must be escaped already. */
export function attributes(values: Values): string {
  let xml = '';
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && value !== false) xml += ` ${name}="${value === true ? 1 : value}"`;
  }
  return xml;
}

export const element = (tag: string, values: Values, inner = ''): string =>
  `<${tag}${attributes(values)}${inner ? `>${inner}</${tag}>` : '/>'}`;

/** Excel takes an empty list for damage. */
export const list = (tag: string, items: readonly string[], values: Values = {}): string =>
  items.length ? element(tag, values, items.join('')) : '';

export const textElement = (text: string): string =>
  `<t xml:space="preserve">${escapeText(text)}</t>`;

export const lettersOf = (x: number): string =>
  (x < 26 ? '' : lettersOf(Math.floor(x / 26) - 1)) + String.fromCharCode(65 + (x % 26));

export const cellReference = (x: number, y: number): string => `${lettersOf(x)}${y + 1}`;

/** The place of a text in a list of distinct texts, to which it is added if it is new. */
export function placeIn(places: Map<string, number>, text: string): number {
  if (!places.has(text)) places.set(text, places.size);
  return places.get(text)!;
}
