import type { SourceNode } from './nodes.js';

// How a browser shows an element, as far as its tag and its inline style tell.

const BLOCK =
  /^(address|article|aside|blockquote|caption|center|d[dlt]|details|dialog|di[rv]|fieldset|fig(caption|ure)|footer|form|h[1-6r]|header|hgroup|legend|li|listing|main|menu|nav|[ou]l|optgroup|option|p|plaintext|pre|search|section|summary|table|tr|xmp|text|foreignobject|mtr)$/;
const CELL = /^(t[dh]|mtd)$/;
const PRE = /^(pre|listing|plaintext|xmp|textarea)$/;
/** Code, media fallbacks, ruby annotations, and the non-rendered elements of MathML and SVG. */
const UNSHOWN =
  /^(style|script|template|noscript|noembed|noframes|title|datalist|iframe|object|audio|video|canvas|meter|progress|rt|rp|annotation(-xml)?|mphantom|desc|metadata|defs|symbol|clippath|mask|marker|pattern)$/;

/** The value that an element's inline style gives a property: the last, or the last important one. */
export function styleOf(node: SourceNode, property: string): string | undefined {
  const style = node.attribute('style')?.toLowerCase();
  if (!style?.includes(property)) return undefined;
  let found: { value: string; isImportant: boolean } | undefined;
  for (const declaration of style.replace(/\/\*.*?(\*\/|$)/gs, '').split(';')) {
    const [name, value, flag] = declaration.split(/[:!]/).map((part) => part.trim());
    if (name === property && value && (flag || !found?.isImportant))
      found = { value, isImportant: !!flag };
  }
  return found?.value;
}

function isHidden(node: SourceNode): boolean {
  const has = (name: string): boolean => node.attribute(name) !== undefined;
  const display = styleOf(node, 'display') ?? (node.attribute('display') === 'none' && 'none');
  if (display) return display === 'none';
  return has('hidden') || has('popover') || (node.tag === 'dialog' && !has('open'));
}

/** The children with one of these tags that a browser would show. */
export const shownChildren = (node: SourceNode, tags: RegExp): SourceNode[] =>
  elementsOf(node).filter((child) => tags.test(child.tag) && !isHidden(child));

export const elementsOf = (node: SourceNode): SourceNode[] =>
  node.children().filter((child) => typeof child !== 'string');

export const isUnshown = (node: SourceNode): boolean =>
  UNSHOWN.test(node.tag) ||
  isHidden(node) ||
  styleOf(node, 'content-visibility') === 'hidden' ||
  Number(styleOf(node, 'opacity')) === 0;

/** The children that a browser shows, which for some elements are not all of them. */
export function contentOf(node: SourceNode): (SourceNode | string)[] {
  switch (node.tag) {
    case 'details':
      return node.attribute('open') === undefined
        ? shownChildren(node, /^summary$/).slice(0, 1)
        : node.children();
    case 'select': {
      const options = elementsOf(node)
        .flatMap((child) => (child.tag === 'optgroup' ? elementsOf(child) : child))
        .filter(({ tag }) => tag === 'option');
      const chosen = options.filter((option) => option.attribute('selected') !== undefined);
      if (node.attribute('multiple') !== undefined) return chosen;
      return (chosen.at(-1) ?? options[0])?.children() ?? [];
    }
    case 'input':
      return /^(hidden|password|checkbox|radio|range|color|file|image)$/i.test(
        node.attribute('type') ?? '',
      )
        ? []
        : [node.attribute('value') ?? ''];
    case 'semantics':
    case 'maction':
    case 'switch':
      return elementsOf(node).slice(0, 1);
    case 'svg':
    case 'g':
      return elementsOf(node);
    default:
      return node.children();
  }
}

/** The styles that an element's content inherits. */
export interface InheritedStyle {
  readonly isVisible: boolean;
  /** Which white space is kept. */
  readonly whiteSpace: 'none' | 'lines' | 'all';
  /** In a flex box or a grid, each child is a block. */
  readonly isFlexOrGrid: boolean;
}

export const PLAIN: InheritedStyle = { isVisible: true, whiteSpace: 'none', isFlexOrGrid: false };

export function inheritStyle(node: SourceNode, outer: InheritedStyle): InheritedStyle {
  const visibility = styleOf(node, 'visibility') ?? node.attribute('visibility') ?? '';
  const space = styleOf(node, 'white-space') ?? (PRE.test(node.tag) ? 'pre' : 'inherit');
  const keeps = space === 'pre-line' ? 'lines' : /^(pre|break)/.test(space) ? 'all' : 'none';
  return {
    isVisible: visibility === 'visible' || (outer.isVisible && !/hidden|collapse/.test(visibility)),
    whiteSpace: space === 'inherit' ? outer.whiteSpace : keeps,
    isFlexOrGrid: /flex|grid/.test(styleOf(node, 'display') ?? ''),
  };
}

/** What separates an element from its neighbours: a line break, a space, or only its appearance. */
export type Edge = 'block' | 'cell' | 'apart';

/** Struck text, controls and images are visually distinct from their neighbours even without a space. */
const APART = /^(del|s|strike|button|input|select|textarea|img|svg)$/;

export function edgeOf(node: SourceNode, outer: InheritedStyle): Edge | undefined {
  const { tag } = node;
  const display =
    styleOf(node, 'display') ??
    (CELL.test(tag) ? 'table-cell' : BLOCK.test(tag) ? 'block' : 'inline');
  if (display === 'table-cell') return 'cell';
  const isOutOfFlow = /left|right|absolute|fixed/.test(
    `${styleOf(node, 'float')}${styleOf(node, 'position')}`,
  );
  if (
    outer.isFlexOrGrid ||
    isOutOfFlow ||
    /^(block|flex|grid|table|list-item|flow-root)/.test(display)
  )
    return 'block';
  const isStruck = /line-through/.test(node.attribute('style') ?? '');
  return isStruck || APART.test(tag) ? 'apart' : undefined;
}
