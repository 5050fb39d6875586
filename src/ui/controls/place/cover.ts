/** Room for a focus ring. */
const RING = 4;

const UNLIMITED = 100_000;

/** Selects the table itself, and none in the toolbar or in a cell. */
export const OWN_TABLE = ':scope > table, :scope > .spanwise-scroll > table';

export const tableOf = (root: HTMLElement | undefined): HTMLTableElement | undefined =>
  root?.querySelector<HTMLTableElement>(OWN_TABLE) ?? undefined;

export const regionOf = ({ parentElement }: HTMLTableElement): HTMLElement | undefined =>
  parentElement?.matches('.spanwise-scroll') ? parentElement : undefined;

export const stuckHeight = (part: HTMLElement | null): number =>
  part && getComputedStyle(part).position === 'sticky' ? part.getBoundingClientRect().height : 0;

/** Tells the theme how far what sticks reaches into the region, which it would else have to guess. */
export function measureCover(table: HTMLTableElement, headings = 0): void {
  const region = regionOf(table);
  if (!table.matches('.spanwise') || !(region || table.matches('.spanwise-sticky-head'))) return;
  if (region) liftMaxHeight(table, region);
  const head = stuckHeight(table.tHead);
  const stub = table.querySelector<HTMLElement>(':scope > * > tr > .spanwise-stub-end');
  const start = stub
    ? Number.parseFloat(getComputedStyle(stub).insetInlineStart) + stub.offsetWidth
    : 0;
  const sizes = {
    'head-height': head,
    'clear-top': head + headings + RING,
    'clear-bottom': stuckHeight(table.tFoot) + RING,
    'clear-start': start + RING,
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
