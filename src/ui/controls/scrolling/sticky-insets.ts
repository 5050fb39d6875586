import { regionAround } from '../../dom/elements.js';
import { FOCUS_RING } from '../../dom/focus.js';
import { stickyHeightOf, stickyWidthOf } from '../../dom/measure.js';

const UNLIMITED = 100_000;

/** Sets CSS variables for how far sticky elements extend into the region. The theme would otherwise guess. */
export function publishStickyInsets(table: HTMLTableElement, headings = 0): void {
  const region = regionAround(table);
  if (!table.matches('.spanwise') || !(region || table.matches('.spanwise-sticky-head'))) return;
  if (region) liftMaxHeight(table, region);
  const head = stickyHeightOf(table.tHead);
  const sizes = {
    'head-height': head,
    'clear-top': head + headings + FOCUS_RING,
    'clear-bottom': stickyHeightOf(table.tFoot) + FOCUS_RING,
    'clear-start': stickyWidthOf(table) + FOCUS_RING,
    // A table that fits needs no limit, and then nothing changes as it is resized.
    view: region && (region.scrollWidth > region.clientWidth ? region.clientWidth : UNLIMITED),
  };
  for (const [name, size] of Object.entries(sizes))
    (region ?? table).style.setProperty(`--spanwise-${name}`, size ? `${size}px` : '');
}

/** The region cannot inherit a height that a class gives to the table. */
function liftMaxHeight(table: HTMLTableElement, region: HTMLElement): void {
  const heightOf = (element: Element): string =>
    getComputedStyle(element).getPropertyValue('--spanwise-max-height');
  const own = heightOf(table);
  const limits = table.matches('.spanwise-sticky-head, .spanwise-sticky-foot');
  region.style.setProperty(
    '--spanwise-table-height',
    limits && own !== heightOf(region) ? own : '',
  );
}
