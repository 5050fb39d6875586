import { readdirSync, readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, it } from 'vitest';
import { axeFindings, GALLERY, openStory, useBrowser } from '../support/browser';
import { slotsOf } from '../support/read';

const open = useBrowser();
const ids = Object.keys(JSON.parse(readFileSync(`${GALLERY}/index.json`, 'utf8')).entries);

it('has a story for each example, and opens with the showcase', () => {
  const names = readdirSync('stories/examples').map((file) => file.replace('.tsx', ''));
  expect(ids.map((id) => id.split('--')[1]).toSorted()).toEqual(names.toSorted());
  expect(ids[0]).toBe('showcase--shop-review');
});

it.each(ids)('shows %s whole, with a clean console and no axe finding', async (id) => {
  const page = await openStory(open, id);
  expect(slotsOf(await page.innerHTML('#storybook-root')).length).toBeGreaterThan(1);
  expect(await axeFindings(page, '#storybook-root')).toEqual([]);
});

it('shows the real source of a story', async () => {
  const page = await open(GALLERY, 'index.html?path=/story/showcase--sales-report');
  await page.getByRole('tab', { name: 'Code' }).click();
  await expect
    .poll(() => page.innerText('#storybook-panel-root'), { timeout: 20_000 })
    .toMatch(/import 'spanwise\/style.css'.*const sales.*export default function SalesReport/s);
});

/** Opens a story within the gallery's own interface, and gives the frame that shows it. */
async function openInGallery(id) {
  const page = await open(GALLERY, `index.html?path=/story/${id}&globals=a11y.manual:!true`);
  return { page, story: page.frameLocator('#storybook-preview-iframe').locator('#storybook-root') };
}

it.each([
  ['sort-links', 'Units', ['33', '47', '61', '120', '134']],
  ['served', 'Sold', ['20', '60']],
  ['shop-sales', 'Oslo', undefined],
])('follows a link of %s within the gallery', async (name, link, sorted) => {
  const { page, story } = await openInGallery(ids.find((id) => id.endsWith(`--${name}`)));
  await story.getByRole('link', { name: link }).click();
  await expect.poll(() => story.evaluate(() => location.hash)).not.toBe('');
  expect(new URL(page.url()).pathname).toBe('/index.html');
  if (sorted)
    await expect.poll(() => story.locator('td:last-child').allInnerTexts()).toEqual(sorted);
});

it.each([
  ['folding-pivot', 5],
  ['penguin-pivot', 3],
])('sorts the groups of %s by their totals', async (name, count) => {
  const page = await openStory(
    open,
    ids.find((id) => id.endsWith(`--${name}`)),
  );
  const totals = async () =>
    (await page.locator('tbody tr.spanwise-subtotal > :last-child').allInnerTexts()).map((text) =>
      Number(text.replaceAll(',', '')),
    );
  const button = page.getByRole('button', { name: 'Total', exact: true });
  await button.click();
  const rising = await totals();
  expect([rising.length, rising]).toEqual([count, rising.toSorted((a, b) => a - b)]);
  await button.click();
  expect(await totals()).toEqual(rising.toReversed());
});

it('totals the rows and the columns by rules, with the grand total in the corner', async () => {
  const page = await openStory(open, 'build-rules--totals');
  expect(await page.innerText('#storybook-root tbody tr:last-child')).toBe(
    'Total\t805\t950\t1,160\t1,085\t4,000',
  );
});

it('makes a workbook and a CSV file in the browser', async () => {
  const page = await openStory(open, 'publish-export--downloads');
  const download = async (name) => {
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name }).click(),
    ]);
    return readFileSync(await file.path());
  };
  const [sheet] = (await new ExcelJS.Workbook().xlsx.load(await download('Excel'))).worksheets;
  expect([sheet.name, sheet.model.merges.includes('A2:A3'), sheet.getCell('C2').value]).toEqual([
    'Revenue',
    true,
    61 * 89.5,
  ]);
  expect(`${await download('CSV')}`).toContain('\r\nNorth,Oslo,5459.5,');
});

it('pivots by the fields that are chosen', async () => {
  const page = await openStory(open, 'showcase--penguin-pivot');
  await page.getByLabel('Rows').selectOption('island');
  await page.getByLabel('Aggregate').selectOption('count');
  await expect.poll(() => page.innerText('tfoot')).toMatch(/^Total\s+165\s+168\s+9\s+342/);
});
