import type { SourceNode } from './nodes.js';

/**
 * Classes of elements that are not part of a cell's text: sort keys, the footnote marks of wikis and table
 * generators, Office's comment marks, Sphinx's ¶, and KaTeX's second copy of a formula.
 */
const ANNOTATION_CLASSES =
  /(^|\s)(sortkey|footnote-ref(erence)?|gt_footnote_marks|msocomanch|msocomoff|headerlink|katex-html)(\s|$)/;

/** Whether an element is an annotation, such as a footnote mark or a LibreOffice comment. */
export function isAnnotation(node: SourceNode): boolean {
  const { tag } = node;
  const classes = node.attribute('class') ?? '';
  // In MediaWiki the class "reference" marks a superscript, but in Sphinx it marks any link.
  const isReference = /(^|\s)reference(\s|$)/.test(classes);
  if (
    tag === 'comment' ||
    ANNOTATION_CLASSES.test(classes) ||
    node.attribute('role') === 'doc-noteref'
  )
    return true;
  if (tag === 'sup') return isReference || classes.includes('spanwise-mark') || leadsToNote(node);
  return (isReference || (tag === 'a' && isAnchorLink(node))) && isOnlySup(node);
}

/** Whether a row or a header has the class that Spanwise gives its totals. */
export const isTotal = (node: SourceNode): boolean =>
  /(^|\s)spanwise-(sub)?total(\s|$)/.test(node.attribute('class') ?? '');

const isAnchorLink = (node: SourceNode): boolean => !!node.attribute('href')?.startsWith('#');

const leadsToNote = (sup: SourceNode): boolean =>
  sup
    .children()
    .some((child) => (typeof child === 'string' ? /^\s*[[*†‡]/.test(child) : isAnchorLink(child)));

const isOnlySup = (node: SourceNode): boolean =>
  node
    .children()
    .every((child) => (typeof child === 'string' ? !child.trim() : child.tag === 'sup'));
