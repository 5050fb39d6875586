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

/** XLSX encodes characters that XML forbids as `_xHHHH_`, and also the `_` of text that looks like that. */
const encodeIllegal = (text: string): string =>
  text.replace(NEEDS_ESCAPE, (found) =>
    found.replace(
      /[\s\S]/g,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  );

export const escapeText = (text: string): string =>
  escapeHtml(encodeIllegal(text), "'").replaceAll('\r', '&#13;');

/** Omits undefined and false values. Text must be escaped already. */
export function attributes(values: Values): string {
  let xml = '';
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && value !== false) xml += ` ${name}="${value === true ? 1 : value}"`;
  }
  return xml;
}

export const element = (tag: string, values: Values, inner = ''): string =>
  `<${tag}${attributes(values)}${inner ? `>${inner}</${tag}>` : '/>'}`;

/** Omits an empty list, for which Excel would report the file as corrupt. */
export const list = (tag: string, items: readonly string[], values: Values = {}): string =>
  items.length ? element(tag, values, items.join('')) : '';

export const textElement = (text: string): string =>
  `<t xml:space="preserve">${escapeText(text)}</t>`;

export const lettersOf = (x: number): string =>
  (x < 26 ? '' : lettersOf(Math.floor(x / 26) - 1)) + String.fromCharCode(65 + (x % 26));

export const cellReference = (x: number, y: number): string => `${lettersOf(x)}${y + 1}`;

/** Interns a text: returns its index among the distinct texts, adding it if it is new. */
export function intern(indexes: Map<string, number>, text: string): number {
  if (!indexes.has(text)) indexes.set(text, indexes.size);
  return indexes.get(text)!;
}
