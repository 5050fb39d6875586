import { toCssName, toStyleObject } from '../base/attributes.js';
import { hasContent } from '../base/content.js';
import { isProse } from '../grid/slots.js';
import { isMissing } from '../values/value.js';
import type { ExportCell, ExportRow } from './cells.js';
import { toHex } from './colors.js';

/** What a spreadsheet or a document can keep of a cell's style. */
export interface Look {
  readonly color?: string;
  readonly background?: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly align?: 'left' | 'center' | 'right';
}

/** From the inline styles of a cell and of all that is around it. Classes cannot be read. */
export function lookOf({ row, around }: ExportRow, { box, header }: ExportCell): Look {
  const style: Record<string, string> = {};
  for (const attrs of [...around, box.attrs]) {
    if (attrs?.align) style['text-align'] = `${attrs.align}`;
    for (const [name, value] of Object.entries(attrs?.style ? toStyleObject(attrs.style) : {})) {
      if (!hasContent(value)) continue;
      const key = toCssName(name).replace(/^(background|text-decoration)-(color|line)$/, '$1');
      style[key] = `${value}`.replace(/\s*!\s*important$/i, '');
    }
  }
  const { 'font-weight': weight, 'text-decoration': lines = '' } = style;
  const isTotal = !!row.totalOf || /\bspanwise-(sub)?total\b/.test(`${box.attrs?.className}`);
  const background = toHex(style.background ?? '');
  const color = toHex(style.color ?? '');
  const [start, end] = around[0]?.dir === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const align = style['text-align']?.replace('start', start).replace('end', end);
  return {
    // Pale text was meant for a dark background, which a class or a variable has set.
    color: !background && /^#([c-f].){3}$/.test(color ?? '') ? undefined : color,
    background,
    bold: weight ? /^bold/.test(weight) || Number(weight) >= 600 : header || isTotal,
    italic: /italic|oblique/.test(style['font-style'] ?? ''),
    underline: lines.includes('underline'),
    strike: lines.includes('line-through'),
    align: /^(left|center|right)$/.test(align ?? '') ? (align as Look['align']) : undefined,
  };
}

/** The columns that hold more numbers and dates than text, whose headers go to the right. */
export function rightAligned(
  rows: readonly ExportRow[],
  isNumber: (cell: ExportCell) => boolean,
): Set<number> {
  const votes = new Map<number, number>();
  for (const { cells, inHead, row } of rows) {
    for (const cell of inHead || isProse(row) ? [] : cells) {
      if (cell.header || cell.colSpan > 1 || isMissing(cell.value)) continue;
      votes.set(cell.x, (votes.get(cell.x) ?? 0) + (isNumber(cell) ? 1 : -1));
    }
  }
  return new Set([...votes].flatMap(([x, lead]) => (lead > 0 ? x : [])));
}
