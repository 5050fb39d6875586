import { regionAround } from '../../dom/elements.js';
import { stickyHeightOf } from '../../dom/measure.js';

interface Heading {
  readonly row: HTMLElement;
  readonly level: number;
  /** The offsets of the heading's top and bottom edges while it is stuck. */
  readonly top: number;
  readonly bottom: number;
  /** The first row after its group. */
  after?: HTMLElement;
}

/**
 * Sticks the headings of an outline below a sticky head, each for as long as its group is visible.
 * CSS alone would keep a heading stuck to the end of the table. `height` is that of the tallest stack
 * of headings.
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
    // Test the row after the group. Even if it is sticky, it reaches `top` only when its normal
    // position does.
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
