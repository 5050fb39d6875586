import { readdirSync, readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import { expect, it } from 'vitest';
import { axeFindings, GALLERY, openStory, useBrowser } from '../support/browser';
import { slotsOf } from '../support/read';

const open = useBrowser();
const ids = Object.keys(JSON.parse(readFileSync(`${GALLERY}/index.json`, 'utf8')).entries);

it('has a story for each example, and opens with the periodic table', () => {
  const names = readdirSync('stories/examples').map((file) => file.replace('.tsx', ''));
  expect(ids.map((id) => id.split('--')[1]).toSorted()).toEqual(names.toSorted());
  expect(ids[0]).toBe('showcase--periodic-table');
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
    .toContain('export default function SalesReport()');
});

it('makes a workbook and a CSV file in the browser', async () => {
  const page = await openStory(open, 'showcase--downloads');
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
