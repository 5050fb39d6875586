import { bisect } from '../../core/base/bisect.js';

type Ruler = (part: Element | Range) => DOMRect;
export type Point = readonly [node: Node, offset: number];

/**
 * The elements that move to the next page whole. A nested table's row is one of them, since a break
 * is a single DOM position and could cut only one of its cells.
 */
export const UNBREAKABLE =
  'img, svg, canvas, video, iframe, object, math, input, select, textarea, button, tr';

/** Where in a text its first line below `limit` starts. */
function pointInText(text: Text, limit: number, rectOf: Ruler): Point | undefined {
  const range = text.ownerDocument.createRange();
  const isBelow = (end: number): boolean => {
    range.setStart(text, 0);
    range.setEnd(text, end);
    const { bottom, height } = rectOf(range);
    return height > 0 && bottom > limit;
  };
  if (!text.data.trim() || !isBelow(text.length)) return undefined;
  return [text, bisect(0, text.length - 1, (at) => isBelow(at + 1))];
}

/** The first place in `parent` from which its content reaches below `limit`. */
function pointIn(parent: Element, top: number, limit: number, rectOf: Ruler): Point | undefined {
  for (const [index, child] of [...parent.childNodes].entries()) {
    if (child.nodeType === child.TEXT_NODE) {
      const point = pointInText(child as Text, limit, rectOf);
      if (point) return point[1] ? point : [parent, index];
    } else if (child.nodeType === child.ELEMENT_NODE) {
      const element = child as Element;
      const rect = rectOf(element);
      if (rect.bottom <= limit || !rect.height) continue;
      const isWhole = element.matches(UNBREAKABLE);
      // What is too tall even at the top stays, and the page shrinks to hold it.
      if (isWhole && rect.top <= top) return [parent, index + 1];
      const point = isWhole ? undefined : pointIn(element, top, limit, rectOf);
      if (point && !(point[0] === element && point[1] === 0)) return point;
      if (point || isWhole || rect.top > top) return [parent, index];
    }
  }
  return undefined;
}

/** The place between two lines from which a cell's content does not fit into `height`. */
export function findBreak(cell: HTMLElement, height: number, rectOf: Ruler): Point | undefined {
  cell.style.verticalAlign = 'top';
  const { paddingTop, paddingBottom, fontSize } = getComputedStyle(cell);
  const { top } = rectOf(cell);
  // A line is somewhat taller than its letters.
  const leading = Number.parseFloat(fontSize) / 2;
  const limit = top + height - Number.parseFloat(paddingBottom) - leading;
  return pointIn(cell, top + Number.parseFloat(paddingTop) + leading, limit, rectOf);
}
