import { fail } from '../../core/base/errors.js';
import type { Paper } from './paper.js';

// The DOM elements that represent paper. They include their own CSS, since pages must fit without the
// theme.

/** One sheet of paper. */
export interface PaperSheet {
  readonly element: HTMLElement;
  /** The room for the table, between the margins and above the page's number. */
  readonly area: HTMLElement;
  readonly number: HTMLElement;
}

const PAGES_CSS = `
:where(.spanwise-pages) { display: flex; flex-wrap: wrap; justify-content: safe center; gap: 16px; }
:where(.spanwise-page) {
  background: white;
  color: black;
  color-scheme: light;
  box-shadow: 0 0 0 1px rgb(0 0 0 / 0.12), 0 2px 8px rgb(0 0 0 / 0.15);
}
.spanwise-page {
  display: grid;
  flex: none;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  box-sizing: border-box;
  contain: size layout;
  print-color-adjust: exact;
}
:where(.spanwise-page > .spanwise-page-number) {
  padding-block-start: 6pt;
  color: #555;
  font-size: 8pt;
  line-height: 1.25;
  text-align: end;
}
/* Where a column is wider than the page, wrapping reads better than shrinking. */
.spanwise-tight * { text-wrap-mode: wrap !important; }
.spanwise-tight :is(img, svg) { max-width: 100%; object-fit: contain; }
@media print {
  :has(.spanwise-pages), .spanwise-pages {
    display: block !important;
    position: static !important;
    width: auto !important;
    max-width: none !important;
    height: auto !important;
    min-height: 0 !important;
    max-height: none !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    overflow: visible !important;
    transform: none !important;
    scale: none !important;
    zoom: 1 !important;
  }
  .spanwise-page { box-shadow: none; }
  .spanwise-page + .spanwise-page { break-before: page; }
}`;

/** The sheets of one table. They replace what `element` held. */
export class PaperSheets {
  readonly #root: HTMLElement;
  readonly #paper: Paper;
  readonly #name: string;
  readonly #dir: unknown;

  constructor(element: Element, paper: Paper, dir: unknown) {
    this.#paper = paper;
    this.#dir = dir;
    this.#name = `spanwise-${Math.round(paper.width)}x${Math.round(paper.height)}`;
    this.#root = element.ownerDocument.createElement('div');
    this.#root.className = 'spanwise-pages';
    // A sheet has its margins as padding. The rest of the document keeps the browser's page margins.
    const size = `size: ${paper.width}px ${paper.height}px`;
    this.#append(this.#root, 'style').textContent =
      `@page { ${size} } @page ${this.#name} { ${size}; margin: 0 } ${PAGES_CSS}`;
    element.replaceChildren(this.#root);
    if (!this.#root.getClientRects().length) {
      this.remove();
      fail(
        'invalid-value',
        'layoutPages cannot measure in an element that is not displayed. Put it in the document, and hide it with visibility, not display.',
      );
    }
  }

  /** False once a later call, or the app, has filled the element with something else. */
  get isShown(): boolean {
    return this.#root.isConnected;
  }

  remove(): void {
    this.#root.remove();
  }

  add(html: string, number: string): PaperSheet {
    const { width, height, margin } = this.#paper;
    const element = this.#append(this.#root, 'div', 'spanwise-page');
    if (this.#dir) element.dir = `${this.#dir}`;
    // Browsers round the paper's size, and a sheet that is slightly too tall would add a blank page.
    element.style.cssText = `page: ${this.#name}; width: ${Math.floor(width) - 1}px; height: ${Math.floor(height) - 1}px; padding: ${margin.join('px ')}px`;
    const area = this.#append(element, 'div');
    const sheet = { element, area, number: this.#append(element, 'div', 'spanwise-page-number') };
    area.innerHTML = html;
    sheet.number.textContent = number;
    return sheet;
  }

  #append(parent: HTMLElement, tag: string, className?: string): HTMLElement {
    const child = parent.appendChild(parent.ownerDocument.createElement(tag));
    if (className) child.className = className;
    return child;
  }
}

export const tableOnSheet = ({ area }: PaperSheet): HTMLTableElement =>
  area.firstElementChild as HTMLTableElement;

/** Measures in the sheet's own pixels, though a preview may be scaled. */
export function measurerOf({ element }: PaperSheet): (part: Element | Range) => DOMRect {
  const scale = element.getBoundingClientRect().width / Number.parseFloat(element.style.width);
  return (part) => {
    const { x, y, width, height } = part.getBoundingClientRect();
    return new DOMRect(x / scale, y / scale, width / scale, height / scale);
  };
}

/** Waits for the images and fonts that affect the sheets' layout. An image that fails counts as loaded. */
export async function whenLoaded(sheets: readonly PaperSheet[]): Promise<void> {
  const images = sheets.flatMap(({ area }) => [...area.querySelectorAll('img')]);
  for (const image of images) image.loading = 'eager';
  await Promise.allSettled(images.filter((image) => !image.complete).map((one) => one.decode()));
  const { area } = sheets[0]!;
  // A font starts to load when layout first needs it.
  area.getBoundingClientRect();
  const { fonts } = area.ownerDocument;
  if (fonts.status === 'loading') await fonts.ready;
}
