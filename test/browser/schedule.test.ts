import { expect, it } from 'vitest';
import { axeFindings, openStory, useBrowser } from '../support/browser';

const open = useBrowser();
const story = (name, options) => openStory(open, `showcase--${name}`, options);

it.each(['screen', 'print'])('draws even steps on %s, also where one is cut', async (media) => {
  const page = await story('conference');
  await page.emulateMedia({ media });
  const tops = await page.$$eval('.spanwise-step:not(.spanwise-minor)', (rows) =>
    rows.map((row) => row.getBoundingClientRect().top),
  );
  const heights = tops.slice(1).map((top, at) => top - tops[at]);
  expect(heights.length).toBeGreaterThan(15);
  expect(Math.max(...heights) - Math.min(...heights)).toBeLessThan(1.5);
});

it.each([
  ['light', { colorScheme: 'light' }, 'backgroundColor'],
  ['dark', { colorScheme: 'dark' }, 'backgroundColor'],
  ['forced colours', { forcedColors: 'active' }, 'borderTopStyle'],
])('sets events off from free time in %s', async (_, options, property) => {
  const page = await story('conference', options);
  await page.addStyleTag({
    content: ':root { color-scheme: light dark } body { background: Canvas }',
  });
  const styleOf = (selector) =>
    page.$eval(selector, (cell, name) => getComputedStyle(cell)[name], property);
  expect(await styleOf('.spanwise-event:not([rowspan])')).not.toBe(await styleOf('td:empty'));
  expect(await axeFindings(page, '#storybook-root')).toEqual([]);
});

it('switches to the agenda in a narrow container, and fits a phone', async () => {
  const page = await story('conference');
  const shown = () =>
    page.getByRole('table').evaluateAll((tables) => tables.map(({ classList }) => classList[1]));
  await expect.poll(shown).toEqual(['spanwise-schedule']);
  await page.setViewportSize({ width: 390, height: 700 });
  await expect.poll(shown).toEqual(['spanwise-agenda']);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(await axeFindings(page, '#storybook-root')).toEqual([]);
});

it('keeps each booking over its own days and in sight while a year scrolls', async () => {
  const page = await story('bookings');
  const region = page.getByRole('region');
  await region.evaluate((node) => node.scrollTo(5010, 3000));
  await expect.poll(() => region.locator('thead').innerText()).toContain('May 2027');

  const read = () =>
    region.evaluate((node) => {
      const frame = node.getBoundingClientRect();
      const left = node.querySelector('.spanwise-stub-end').getBoundingClientRect().right;
      const days = [...node.querySelectorAll('thead tr:last-child th')];
      const dayAt = (x) => days.find((day) => day.getBoundingClientRect().right > x).textContent;
      const bars = [...node.querySelectorAll('.spanwise-event')].flatMap((cell) => {
        const box = cell.getBoundingClientRect();
        if (
          box.top < frame.top ||
          box.bottom > frame.bottom ||
          box.right < left + 80 ||
          box.right > frame.right - 20
        )
          return [];
        const [first, last] = cell.querySelector('.spanwise-when').textContent.match(/\d+(?=,)/g);
        const isTitleInSight =
          cell.querySelector('.spanwise-title').getBoundingClientRect().left >= left;
        return (
          isTitleInSight &&
          dayAt(box.right - 5) === last &&
          (box.left < left || dayAt(box.left + 5) === first)
        );
      });
      const widths = days
        .filter((day) => day.textContent)
        .map((day) => Math.round(day.getBoundingClientRect().width));
      return { isFull: bars.length > 20, bars: [...new Set(bars)], widths: [...new Set(widths)] };
    });
  await expect.poll(read).toEqual({ isFull: true, bars: [true], widths: [40] });
  expect(await page.locator('td').count()).toBeLessThan(1500);
});

it('gives each cell a full border with spanwise-grid', async () => {
  const page = await openStory(open, 'start-cells-by-name--opening-hours');
  const borders = await page.$eval('#storybook-root table', (table) => {
    table.classList.add('spanwise-grid');
    const cells = [...table.querySelectorAll('th, td')].map((cell) => getComputedStyle(cell));
    const { borderLeftWidth, borderBottomWidth } = getComputedStyle(table);
    return [
      borderLeftWidth,
      borderBottomWidth,
      ...cells.flatMap((one) => [one.borderTopWidth, one.borderRightWidth]),
    ];
  });
  expect(new Set(borders)).toEqual(new Set(['1px']));
});

it('wraps the title of a short bar within its own days on paper', async () => {
  const page = await story('bookings');
  await page.emulateMedia({ media: 'print' });
  const fits = await page.$$eval('.spanwise-event', (cells) =>
    cells.map((cell) => cell.scrollWidth <= cell.clientWidth),
  );
  expect([fits.length > 20, ...new Set(fits)]).toEqual([true, true]);
});
