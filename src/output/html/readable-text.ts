// What content reads as, for an output that has only text.

import type { Attributes } from '../../core/base/attributes.js';
import type { Tag } from '../../core/base/content.js';
import { isElement, isMarkup, resolveLazy, textOf } from '../../core/base/content.js';

const BLOCK = 'div|p|li|dt|dd|tr|h[1-6]';
const BLOCK_NAME = new RegExp(`^(${BLOCK})$`);
const BLOCK_TAG = new RegExp(`</?(${BLOCK})(\\s[^<>]*)?>`, 'gi');
/** Stands for the edge of a block while a text is put together. No text holds this noncharacter. */
const BLOCK_EDGE = '\uffff';

const isNoteMark = (content: unknown): content is Tag =>
  isMarkup(content) && content.html === undefined && content.attrs.className === 'spanwise-mark';

/** The marks of notes that layout has added to some content. */
export const marksIn = (content: unknown): string =>
  textOf([content].flat().find(isNoteMark)?.content);

/**
 * The text of content, without the marks of notes. A block is a line of its own, and an image reads as its name.
 * Components are not run, so content that has one and no text reads as its `fallback`.
 */
export function readableText(content: unknown, fallback?: () => unknown): string {
  let hasElement = false;
  const read = (given: unknown): string => {
    const node = resolveLazy(given);
    if (Array.isArray(node)) return node.map(read).join('');
    if (isNoteMark(node)) return '';
    if (isMarkup(node)) {
      return node.html === undefined
        ? within(node.tag, node.attrs, node.content)
        : textOf({ ...node, html: node.html.replace(BLOCK_TAG, BLOCK_EDGE) });
    }
    if (!isElement(node) || node.type === 'br' || !node.props) return textOf(node);
    if (typeof node.type === 'string' && node.props.hidden) return '';
    hasElement = true;
    return within(node.type, node.props, node.props.children) || textOf(node);
  };
  const within = (type: unknown, attrs: Attributes, children: unknown): string => {
    const name = type === 'img' ? attrs.alt : attrs['aria-label'];
    const text = read(children) || textOf(name);
    return typeof type === 'string' && BLOCK_NAME.test(type)
      ? BLOCK_EDGE + text + BLOCK_EDGE
      : text;
  };
  const lines = read(content).split(BLOCK_EDGE);
  const text = lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
  return text || (hasElement ? textOf(fallback?.()) : '');
}
