import { resolve } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { axeFindings, useBrowser } from '../support/browser';
import { sketch } from '../support/read';
import { run } from '../support/run';

const APP = 'test/apps/vite';
const open = useBrowser();

beforeAll(() =>
  run(process.execPath, [resolve('test/apps/node_modules/vite/bin/vite.js'), 'build'], APP),
);

const styleOf = (page, selector, name) =>
  page.$eval(selector, (node, property) => getComputedStyle(node)[property], name);

it("drags stateful rows that are drawn with MUI's parts and styled by emotion", async () => {
  const page = await open(`${APP}/dist`, 'index.html');
  await page.click('#orders tbody td');
  const [from, to] = await Promise.all(
    ['Kiwi', 'Plum'].map((name) => page.getByRole('rowheader', { name }).boundingBox()),
  );
  await page.mouse.move(from.x + 9, from.y + 9);
  await page.mouse.down();
  await page.mouse.move(to.x + 9, to.y + 9, { steps: 8 });
  await page.mouse.up();
  await expect
    .poll(async () => sketch(await page.innerHTML('#app')))
    .toBe(
      'Fruit | Count | Note / Lime | 1 | Edit / Plum | 1 | Edit / Kiwi | 2 | Edit / Total | 4 |',
    );
  expect(await page.$$('#orders :is(th, td):not(.MuiTableCell-root)')).toEqual([]);
  expect(await styleOf(page, '#orders tbody td', 'color')).toBe('rgb(0, 90, 0)');
  expect(await axeFindings(page, '#app')).toEqual([]);
});

it("focuses a row's input from its effect, and keeps the caret while typing", async () => {
  const page = await open(`${APP}/dist`, 'index.html');
  await page.getByText('Edit').first().click();
  await page.keyboard.type('rip');
  await page.keyboard.press('Home');
  await page.keyboard.type('un');
  expect(await page.inputValue('input')).toBe('unrip');
});

it("lets Tailwind's utilities win over the theme in a layer, and takes parts with classes", async () => {
  const page = await open(`${APP}/dist`, 'index.html');
  expect(await styleOf(page, '#themed td', 'paddingLeft')).toBe('12px');
  expect(await styleOf(page, '#themed td + td', 'paddingLeft')).toBe('32px');
  expect(await styleOf(page, '#themed td + td', 'textAlign')).toBe('center');
  expect(await page.$$('#parts :not([data-slot])')).toEqual([]);
});

it("opens Radix's context menu on a row, and lets Motion move the rows that stay", async () => {
  const page = await open(`${APP}/dist`, 'index.html');
  await page.$eval('#wrapped', (table) => {
    new MutationObserver((changes) => {
      window.moved ||= changes.some(({ target }) => target.style.transform.includes('translate'));
    }).observe(table, { subtree: true, attributeFilter: ['style'] });
  });
  await page.getByRole('cell', { name: 'Fig' }).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Remove Fig' }).click();
  await expect.poll(() => page.evaluate(() => window.moved)).toBe(true);
  expect(sketch(await page.$eval('#wrapped', (table) => table.outerHTML))).toBe(
    'Shop | Fruit | Sold / Oslo(r2) | Pear | 5 / Subtotal | 5 / Rome(r2) | Date | 7 / Subtotal | 7 / Total | | 12',
  );
});
