import { fromRecords, toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { readStyles } from '../../.ci/styles.js';
import { openStory, useBrowser } from '../support/browser';

const open = useBrowser();
const styleOf = (page, selector, property) =>
  page
    .locator(`#storybook-root ${selector}`)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property);

/** Boxes within the scrolling region, with `start` and `end` along the direction of the text. */
function measure(region) {
  const frame = region.getBoundingClientRect();
  const rtl = region.matches(':dir(rtl)');
  const boxOf = (cell) => {
    const { top, bottom, left, right } = cell.getBoundingClientRect();
    const [start, end] = rtl
      ? [frame.right - right, frame.right - left]
      : [left - frame.left, right - frame.left];
    const onTop = document.elementFromPoint((left + right) / 2, (top + bottom) / 2) === cell;
    return { top: top - frame.top, bottom: bottom - frame.top, start, end, onTop };
  };
  const visible = (selector) =>
    [...region.querySelectorAll(selector)].map(boxOf).filter(({ onTop }) => onTop);
  return {
    corner: boxOf(region.querySelector('thead th')),
    years: visible('thead tr:first-child .spanwise-group').concat(
      boxOf(region.querySelector('.spanwise-group')),
    ),
    quarters: visible('thead tr:last-child th'),
    regions: visible('tbody th[rowspan]'),
    products: visible('tbody th:not([rowspan])'),
  };
}

it.each([
  [1000, 'ltr'],
  [375, 'ltr'],
  [1000, 'rtl'],
])('keeps two header rows and two stub columns apart at %i px, %s', async (width, dir) => {
  const page = await openStory(open, 'publish-theme--sticky', { viewport: { width, height: 700 } });
  const region = page.getByRole('region', { name: 'Orders by quarter' });
  await region.evaluate((node, direction) => {
    node.dir = direction;
    node.scrollTo(direction === 'rtl' ? -333 : 333, 250);
  }, dir);
  expect(await region.evaluate((node) => [Math.abs(node.scrollLeft), node.scrollTop])).toEqual([
    333, 250,
  ]);

  const { corner, years, quarters, regions, products } = await region.evaluate(measure);
  const near = (value) => expect.closeTo(value, 0);
  expect(corner).toMatchObject({ top: near(0), start: near(0), onTop: true });
  expect(years[0].top).toEqual(near(0));
  expect(quarters[0]).toMatchObject({ top: near(years[0].bottom), bottom: near(corner.bottom) });
  expect(regions[0].start).toEqual(near(0));
  expect(products[0]).toMatchObject({ start: near(regions[0].end), end: near(corner.end) });
  for (const selector of ['thead th', 'tbody th[rowspan]', 'tbody th:not([rowspan])']) {
    expect(await styleOf(page, selector, 'backgroundColor')).toBe('rgb(255, 255, 255)');
  }
  expect(await styleOf(page, 'tbody th:not([rowspan])', 'borderInlineEndWidth')).toBe('1px');
  expect(await styleOf(page, 'table', 'borderCollapse')).toBe('separate');
});

/** The words of a sticky stub that run over more than one line. */
function brokenWords(cells) {
  return cells.flatMap((cell) => {
    const text = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT).nextNode();
    return [...(text?.data.matchAll(/\S+/g) ?? [])].flatMap(({ 0: word, index }) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      return range.getClientRects().length > 1 ? word : [];
    });
  });
}

it.each([1200, 700, 500, 390])(
  'breaks no word of the sticky stub of a pivot at %i px',
  async (width) => {
    const page = await openStory(open, 'interact-interactive-tables--folding-pivot', {
      viewport: { width, height: 700 },
    });
    expect(await page.$$eval('.spanwise-stub', brokenWords)).toEqual([]);
  },
);

it('widens each sticky column for its longest word, and keeps the columns apart', async () => {
  const page = await openStory(open, 'publish-theme--sticky', {
    viewport: { width: 900, height: 700 },
  });
  // The last name stands past the rows that layout looks at.
  const records = Array.from({ length: 120 }, (_, at) => ({
    sector: at < 60 ? 'Telecommunications' : 'Retail',
    firm: at < 119 ? `Firm ${at}` : 'Elektrizitätsgesellschaft Süd',
    ...Object.fromEntries(Array.from({ length: 20 }, (_, x) => [`q${x}`, 1000 * x])),
  }));
  const className = 'spanwise spanwise-sticky-stub';
  const grid = fromRecords(records, {
    groupBy: 'sector',
    rowHeaders: true,
    scroll: true,
    className,
  });
  await page.setContent(
    `<style>${readStyles()} body { font-family: sans-serif }</style>${toHtml(grid)}`,
  );
  expect(await page.$$eval('.spanwise-stub', brokenWords)).toEqual([]);
  const gap = await page.$eval('.spanwise-scroll', (region) => {
    region.scrollTo(300, 0);
    const [outer, inner] = region.querySelector('tbody tr').cells;
    return [
      region.scrollLeft,
      inner.getBoundingClientRect().left - outer.getBoundingClientRect().right,
    ];
  });
  expect(gap).toEqual([300, expect.closeTo(0, 0)]);
});

it('scrolls a wide table by keyboard, and not the page', async () => {
  const page = await openStory(open, 'publish-theme--sticky', {
    viewport: { width: 375, height: 700 },
  });
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect
    .poll(() => page.evaluate(() => document.activeElement.scrollLeft))
    .toBeGreaterThan(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

it('aligns numbers, and follows the colour scheme', async () => {
  const page = await openStory(open, 'publish-theme--dark');
  expect(await styleOf(page, 'tbody td:last-child', 'textAlign')).toBe('right');
  expect(await styleOf(page, 'tbody td', 'textAlign')).toBe('start');
  expect(await styleOf(page, 'table', 'backgroundColor')).toBe('rgb(18, 18, 18)');
});

it('prints the whole table with a repeating head, one foot and no controls', async () => {
  const page = await openStory(open, 'publish-theme--dark');
  await page.emulateMedia({ media: 'print' });
  const styles = [
    ['thead', 'display'],
    ['tfoot', 'display'],
    ['.spanwise-pager', 'display'],
    ['.spanwise-scroll', 'overflow'],
  ];
  expect(await Promise.all(styles.map((style) => styleOf(page, ...style)))).toEqual([
    'table-header-group',
    'table-row-group',
    'none',
    'visible',
  ]);
});
