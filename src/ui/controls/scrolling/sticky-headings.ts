import { regionAround } from '../../dom/elements.js';
import { stickyHeightOf } from '../../dom/measure.js';

interface Heading {
  readonly row: HTMLElement;
  readonly level: number;
  /** Where it sticks, and where it then ends. */
  readonly top: number;
  readonly bottom: number;
  /** The first row after its group. */
  after?: HTMLElement;
}

/**
 * Holds the headings of an outline below a sticky head, each for as long as its group is in sight.
 * CSS alone would hold it to the end of the table. Gives the most that they cover together.
 */
export function stickHeadings(
  table: HTMLTableElement,
  levels: readonly number[],
): { height: number; onScroll(): void } | undefined {
  const region = regionAround(table);
  if (!levels.length || !region || !table.matches('.spanwise.spanwise-sticky-head'))
    return undefined;
  const rows = [...table.querySelectorAll<HTMLElement>(':scope > tbody > tr')];
  const head = stickyHeightOf(table.tHead);
  const [headings, open]: [Heading[], Heading[]] = [[], []];
  rows.forEach((row, at) => {
    const level = levels[at]!;
    while (open.length && open.at(-1)!.level >= level) open.pop()!.after = row;
    if (!row.matches('.spanwise-heading')) return;
    const top = open.at(-1)?.bottom ?? head;
    headings.push({ row, level, top, bottom: top + row.getBoundingClientRect().height });
    open.push(headings.at(-1)!);
  });
  for (const { row, top } of headings) row.style.setProperty('--spanwise-held', `${top}px`);

  const onScroll = (): void => {
    const edge = region.getBoundingClientRect().top + region.clientTop;
    // A row that sticks is never above its own place, so it is past just when that place is.
    const isPast = headings.map(
      ({ after, top }) => !!after && after.getBoundingClientRect().top - edge <= top + 1,
    );
    for (const [at, { row }] of headings.entries()) row.dataset.held = `${!isPast[at]}`;
  };
  onScroll();
  return {
    height: headings.reduce((most, { bottom }) => Math.max(most, bottom - head), 0),
    onScroll,
  };
}
