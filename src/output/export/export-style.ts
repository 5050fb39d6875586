import { type Attributes, toCssName, toStyleObject } from '../../core/base/attributes.js';
import { hasContent } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import { isMissing } from '../../core/values/value.js';
import { isTextRow } from '../../features/notes/note.js';
import {
  EVENT_CLASS,
  EVENT_COLOR,
  EVENT_OPACITY,
  EVENT_PROPERTY,
} from '../../features/theme/blocks.js';
import { classesOf } from '../../features/theme/theme.js';
import { isSummary } from '../../features/totals/slot-range.js';
import type { ExportCell, ExportRow } from './cells.js';
import { toHex } from './colors.js';

/** What a spreadsheet or a document can keep of a cell's style. */
export interface ExportStyle {
  readonly color?: string;
  readonly background?: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly align?: 'left' | 'center' | 'right';
  /** Whether the cell has a border all round, which shows where its span ends. */
  readonly isBoxed?: boolean;
}

type Declarations = Readonly<Record<string, string>>;

/** The inline styles in effect at one element (table, section, row or cell), including inherited ones. */
interface StyleNode {
  readonly declared: Declarations;
  readonly within: WeakMap<Attributes, StyleNode>;
  /** Cached styles: for a plain cell, and for one that is bold by default. */
  readonly looks: ExportStyle[];
}

/** Derives export styles from inline styles, parsing each once. Styles from classes are not available. */
export class ExportStyles {
  readonly #declared = new WeakMap<Attributes, Declarations>();
  readonly #root: StyleNode = { declared: {}, within: new WeakMap(), looks: [] };

  of({ row, ancestorAttrs }: ExportRow, { box, header }: ExportCell): ExportStyle {
    let node = this.#root;
    for (const attrs of ancestorAttrs) node = this.#enter(node, attrs);
    node = this.#enter(node, box.attrs);
    const isStrong =
      header ||
      isSummary(row) ||
      !!row.totals?.own ||
      /\bspanwise-(sub)?total\b/.test(`${box.attrs?.className}`);
    node.looks[+isStrong] ??= toExportStyle(
      node.declared,
      isStrong,
      ancestorAttrs[0]?.dir === 'rtl',
    );
    const look = node.looks[+isStrong]!;
    if (box.attrs?.className && classesOf(box.attrs).includes(EVENT_CLASS)) {
      const tint =
        toHex(node.declared[EVENT_PROPERTY] ?? '', EVENT_OPACITY) ??
        toHex(EVENT_COLOR, EVENT_OPACITY);
      return { ...look, background: look.background ?? tint, isBoxed: true };
    }
    return look;
  }

  #enter(outer: StyleNode, attrs: Attributes | undefined): StyleNode {
    if (!attrs?.style && !attrs?.align) return outer;
    return remember(outer.within, attrs, () => ({
      declared: { ...outer.declared, ...remember(this.#declared, attrs, () => declaredIn(attrs)) },
      within: new WeakMap(),
      looks: [],
    }));
  }
}

function declaredIn({ align, style }: Attributes): Declarations {
  const declared: Record<string, string> = align ? { 'text-align': `${align}` } : {};
  for (const [name, value] of Object.entries(style ? toStyleObject(style) : {})) {
    if (!hasContent(value)) continue;
    const key = toCssName(name).replace(/^(background|text-decoration)-(color|line)$/, '$1');
    declared[key] = `${value}`.replace(/\s*!\s*important$/i, '');
  }
  return declared;
}

function toExportStyle(
  style: Declarations,
  isStrong: boolean,
  isRightToLeft: boolean,
): ExportStyle {
  const { 'font-weight': weight, 'text-decoration': lines = '' } = style;
  const background = toHex(style.background ?? '');
  const color = toHex(style.color ?? '');
  const [start, end] = isRightToLeft ? ['right', 'left'] : ['left', 'right'];
  const align = style['text-align']?.replace('start', start).replace('end', end);
  return {
    // Pale text was meant for a dark background, which a class or a variable has set.
    color: !background && /^#([c-f].){3}$/.test(color ?? '') ? undefined : color,
    background,
    bold: weight ? /^bold/.test(weight) || Number(weight) >= 600 : isStrong,
    italic: /italic|oblique/.test(style['font-style'] ?? ''),
    underline: lines.includes('underline'),
    strike: lines.includes('line-through'),
    align: /^(left|center|right)$/.test(align ?? '') ? (align as ExportStyle['align']) : undefined,
  };
}

/** The columns that hold more numbers and dates than text, whose headers are right-aligned. */
export function rightAligned(
  rows: readonly ExportRow[],
  isNumber: (cell: ExportCell) => boolean,
): Set<number> {
  const votes = new Map<number, number>();
  for (const { cells, inHead, row } of rows) {
    for (const cell of inHead || isTextRow(row) ? [] : cells) {
      if (cell.header || cell.colSpan > 1 || isMissing(cell.value)) continue;
      votes.set(cell.x, (votes.get(cell.x) ?? 0) + (isNumber(cell) ? 1 : -1));
    }
  }
  return new Set([...votes].flatMap(([x, lead]) => (lead > 0 ? x : [])));
}
