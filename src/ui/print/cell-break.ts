import { bisect } from '../../core/base/bisect.js';

type Measurer = (part: Element | Range) => DOMRect;
export type Point = readonly [node: Node, offset: number];

/**
 * The elements that move to the next page whole. A nested table's row is one of them, since a break
 * is a single DOM position and could cut only one of its cells.
 */
export const UNBREAKABLE =
  'img, svg, canvas, video, iframe, object, math, input, select, textarea, button, tr';

/** The start of a text node's first line that extends below `limit`. */
function pointInText(text: Text, limit: number, rectOf: Measurer): Point | undefined {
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
function pointIn(parent: Element, top: number, limit: number, rectOf: Measurer): Point | undefined {
  for (const [index, child] of [...parent.childNodes].entries()) {
    if (child.nodeType === child.TEXT_NODE) {
      const point = pointInText(child as Text, limit, rectOf);
      if (point) return point[1] ? point : [parent, index];
    } else if (child.nodeType === child.ELEMENT_NODE) {
      const element = child as Element;
      const rect = rectOf(element);
      if (rect.bottom <= limit || !rect.height) continue;
      const isUnbreakable = element.matches(UNBREAKABLE);
      // An element that is too tall even at the top of the cell stays, and the table is scaled down to fit.
      if (isUnbreakable && rect.top <= top) return [parent, index + 1];
      const point = isUnbreakable ? undefined : pointIn(element, top, limit, rectOf);
      if (point && !(point[0] === element && point[1] === 0)) return point;
      if (point || isUnbreakable || rect.top > top) return [parent, index];
    }
  }
  return undefined;
}

/** The DOM position, between two lines, at which a cell's content starts to overflow `height`. */
export function findBreak(cell: HTMLElement, height: number, rectOf: Measurer): Point | undefined {
  cell.style.verticalAlign = 'top';
  const { paddingTop, paddingBottom, fontSize } = getComputedStyle(cell);
  const { top } = rectOf(cell);
  // A line is somewhat taller than its letters.
  const leading = Number.parseFloat(fontSize) / 2;
  const limit = top + height - Number.parseFloat(paddingBottom) - leading;
  return pointIn(cell, top + Number.parseFloat(paddingTop) + leading, limit, rectOf);
}
