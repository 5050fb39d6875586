import type { SourceNode } from './nodes.js';
import { isHidden } from './nodes.js';

const UNSHOWN = /^(style|script|template|noscript|title|rt|rp|iframe|object|datalist)$/;
const BLOCK = /^(p|div|li|dt|dd|tr|h\d|ul|ol|dl|table|caption|blockquote|pre|hr|figure|section)$/;
/** Classes whose style sheet hides them, or that wikis and table makers give to footnote marks. */
const UNSHOWN_CLASS = /(^|\s)(sortkey|reference|footnote-ref|gt_footnote_marks)(\s|$)/;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
/** Stand for what may not be collapsed: the edge of a block, and a break. */
const [EDGE, BREAK] = ['\ufdd0', '\ufdd1'];

function isLeftOut(node: SourceNode): boolean {
  const classes = node.attribute('class') ?? '';
  return (
    UNSHOWN.test(node.tag) ||
    isHidden(node) ||
    UNSHOWN_CLASS.test(classes) ||
    /visibility\s*:\s*hidden/i.test(node.attribute('style') ?? '') ||
    node.attribute('role') === 'doc-noteref' ||
    (node.tag === 'option' && node.attribute('selected') === undefined) ||
    (node.tag === 'sup' && (classes.includes('spanwise-mark') || leadsToNote(node))) ||
    (node.tag === 'a' && isAnchorLink(node) && isOnlySup(node))
  );
}

const isAnchorLink = (node: SourceNode | string): boolean =>
  typeof node !== 'string' && !!node.attribute('href')?.startsWith('#');

const leadsToNote = (sup: SourceNode): boolean =>
  sup
    .children()
    .some((child) => (typeof child === 'string' ? /^\s*[[*†‡]/.test(child) : isAnchorLink(child)));

const isOnlySup = (link: SourceNode): boolean =>
  link
    .children()
    .every((child) => (typeof child === 'string' ? !child.trim() : child.tag === 'sup'));

/** 10³ must not become 103. */
const raise = (text: string): string =>
  text.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!).replace(/[-−]/g, '⁻');

export interface CellText {
  readonly text: string;
  /** A sort key that an element within the cell carries. */
  readonly sortKey: string | undefined;
}

/** The text that a reader sees in an element. One with nothing but pictures has their `alt`. */
export function readText(root: SourceNode): CellText {
  let text = '';
  let sortKey: string | undefined;
  const alts: string[] = [];
  const stack = [{ node: root as SourceNode | string, isRaised: false, isPre: false }];
  while (stack.length) {
    const { node, isRaised, isPre } = stack.pop()!;
    if (typeof node === 'string') {
      const own = isPre ? node.replace(/\r?\n/g, BREAK) : node;
      text += isRaised ? raise(own) : own;
      continue;
    }
    const { tag } = node;
    // Wikis put the key on an element at the start of the cell, often a hidden one.
    if (!/[^\s\ufdd0]/.test(text.slice(0, 200))) sortKey ??= node.attribute('data-sort-value');
    if (node !== root && isLeftOut(node)) continue;
    if (tag === 'br') text += BREAK;
    if (tag === 'img') alts.push(node.attribute('alt') ?? '');
    if (
      tag === 'input' &&
      !/^(hidden|password|checkbox|radio)$/i.test(node.attribute('type') ?? '')
    ) {
      text += node.attribute('value') ?? '';
    }
    const edge = BLOCK.test(tag) ? EDGE : /^t[dh]$/.test(tag) ? ' ' : '';
    const within = { isRaised: isRaised || tag === 'sup', isPre: isPre || tag === 'pre' };
    for (const child of [edge, ...node.children(), edge].reverse())
      stack.push({ node: child, ...within });
  }
  return { text: tidy(text) || tidy(alts.join(' ')), sortKey };
}

const tidy = (text: string): string =>
  text
    .replace(/[ \t\r\n\f]+/g, ' ')
    .replace(/ ?[\ufdd0\ufdd1][ \ufdd0\ufdd1]*/g, (breaks) =>
      '\n'.repeat(breaks.split(BREAK).length - 1 || 1),
    )
    .trim();
