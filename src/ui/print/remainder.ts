import type { Point } from './cell-break.js';
import { UNBREAKABLE } from './cell-break.js';

/** The size of the first excerpt, in characters and elements. */
const FIRST_LENGTH = 1000;

/**
 * The content of a tall cell that is not yet on a page. It is kept outside the document, and each
 * page draws only an excerpt from its start, since laying all of it out for each page would take
 * quadratic time.
 */
export class Remainder {
  readonly #content: Element;
  /** The cell whose nodes mirror the start of the content. Undefined once that cell is cut. */
  #cell: Element | undefined;
  #isExcerpt = false;
  #length = FIRST_LENGTH;

  constructor(cell: Element) {
    // A reversed list numbers down from its count of items, so pin `start` before any is removed.
    for (const list of cell.querySelectorAll<HTMLOListElement>('ol[reversed]:not([start])')) {
      list.start = list.childElementCount;
    }
    this.#content = cell.cloneNode(true) as Element;
    this.#cell = cell;
  }

  /** Fills `cell` with the start of the content, and doubles that excerpt until `isEnough` returns true. */
  drawInto(cell: Element, isEnough: () => boolean): void {
    this.#cell = cell;
    this.#draw(this.#length);
    while (this.#isExcerpt && !isEnough()) {
      this.#length *= 2;
      this.#draw(this.#length);
    }
  }

  /** Draws all that is left, unless the cell was cut. */
  complete(): void {
    if (this.#cell && this.#isExcerpt) this.#draw(Infinity);
  }

  hasContentAfter([node, offset]: Point): boolean {
    return node !== this.#cell || offset < this.#content.childNodes.length;
  }

  /** Leaves what is before `point` in the cell, and keeps what is after it. */
  cut(point: Point): void {
    const [node, offset] = point;
    const drawn = rangeOf(this.#content);
    drawn.setEnd(this.#originalOf(node), offset);
    const lists = listsAround(drawn.endContainer).map((list) => ({
      list,
      count: list.childElementCount,
    }));
    drawn.deleteContents();
    // A list that is cut continues its numbering on the next page.
    for (const { list, count } of lists)
      list.start += (list.reversed ? -1 : 1) * (count - list.childElementCount);
    const overflow = rangeOf(this.#cell!);
    overflow.setStart(node, offset);
    overflow.deleteContents();
    this.#cell = undefined;
  }

  #draw(length: number): void {
    const range = rangeOf(this.#content);
    const end = pointAfter(this.#content, length);
    if (end) range.setEnd(...end);
    this.#cell!.replaceChildren(range.cloneContents());
    this.#isExcerpt = !!end;
  }

  #originalOf(node: Node): Node {
    if (node === this.#cell) return this.#content;
    return this.#originalOf(node.parentNode!).childNodes[indexOf(node)]!;
  }
}

const indexOf = (node: Node): number =>
  Array.prototype.indexOf.call(node.parentNode!.childNodes, node);

function listsAround(node: Node | null): HTMLOListElement[] {
  if (!node) return [];
  const outer = listsAround(node.parentNode);
  return (node as Element).matches?.('ol') ? [node as HTMLOListElement, ...outer] : outer;
}

function rangeOf(element: Element): Range {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  return range;
}

/** The place after `length` characters and elements, or none if there are no more than that. */
function pointAfter(root: Element, length: number): Point | undefined {
  let remaining = length;
  function search(parent: Node): Point | undefined {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (remaining <= 0) return [parent, indexOf(node)];
      const isText = node.nodeType === node.TEXT_NODE;
      if (isText && (node as Text).length > remaining) return [node, remaining];
      remaining -= isText ? (node as Text).length : 1;
      if ((node as Element).matches?.(UNBREAKABLE)) remaining -= node.textContent!.length;
      else {
        const point = search(node);
        if (point) return point;
      }
    }
    return undefined;
  }
  return search(root);
}
