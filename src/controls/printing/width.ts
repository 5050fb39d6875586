import { ancestorsOf } from './ancestors.js';
import { Overrides } from './overrides.js';

/** What a browser still shrinks to fit an upright A4 sheet. A page is not told its paper. */
export const PAPER_WIDTH = 960;
/** Below this scale type is too small to read, so the table is printed in slices. */
const MIN_ZOOM = 0.4;

/** Less padding, and none of the theme's own shrinking, which only guesses from the columns. */
const COMPACT = {
  '--spanwise-padding-block': '0.35em',
  '--spanwise-padding-inline': '0.35em',
  '--spanwise-columns': '1',
};

/** A table that is too wide to print in one piece. */
export interface Overwide {
  /** Of each column, with those of check boxes and labels. */
  readonly widths: readonly number[];
  /** The width that the paper leaves for the table. */
  readonly room: number;
}

/**
 * Scales down the tables in `root` that the paper would cut off. Gives the sizes of one that has
 * become too small to read.
 */
export function fitToPaper(root: HTMLElement, overrides: Overrides): Overwide | undefined {
  const trial = new Overrides();
  const room = narrowToPaper(root, trial, overrides);
  let overwide: Overwide | undefined;
  for (const table of root.querySelectorAll<HTMLTableElement>(
    ':scope > table, :scope > .spanwise-scroll > table',
  )) {
    if (table.offsetWidth <= room + 1) continue;
    overrides.set(table, COMPACT);
    const zoom = Math.min(room / table.offsetWidth, 1);
    if (zoom < MIN_ZOOM) overwide = { widths: columnWidthsOf(table), room };
    overrides.set(table, { zoom: `${zoom}` });
  }
  trial.undo();
  return overwide;
}

/** Makes the page as wide as paper until `trial` is undone, and gives the room for `root`. */
function narrowToPaper(root: HTMLElement, trial: Overrides, overrides: Overrides): number {
  const [html, ...inner] = ancestorsOf(root).reverse() as [HTMLElement, ...HTMLElement[]];
  const width = `${PAPER_WIDTH}px`;
  trial.set(html, { 'max-width': width, '--spanwise-paper-width': width });
  for (const element of inner) {
    if (element.getBoundingClientRect().width <= PAPER_WIDTH) continue;
    overrides.set(element, { 'min-width': '0', 'max-width': 'var(--spanwise-paper-width, 100vw)' });
  }
  const [page, own] = [html.getBoundingClientRect(), root.getBoundingClientRect()];
  const isRtl = getComputedStyle(html).direction === 'rtl';
  const indent = isRtl ? page.right - own.right : own.left - page.left;
  return PAPER_WIDTH - Math.min(Math.max(indent, 0), PAPER_WIDTH / 2);
}

/** Reads them from an added row of single cells, since any row of the table may have spans. */
function columnWidthsOf(table: HTMLTableElement): number[] {
  const count = [...table.rows[0]!.cells].reduce((sum, { colSpan }) => sum + colSpan, 0);
  const body = table.appendChild(table.ownerDocument.createElement('tbody'));
  const row = body.insertRow();
  const cells = Array.from({ length: count }, () => row.insertCell());
  const widths = cells.map(({ offsetWidth }) => offsetWidth);
  body.remove();
  return widths;
}
