import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, it } from 'vitest';
import { useBrowser } from '../support/browser';
import { sketch } from '../support/read';

const open = useBrowser();
const folder = resolve('node_modules/.cache/clipboard');

beforeAll(async () => {
  const lib = { entry: 'test/browser/app/clipboard.ts', formats: ['es'], fileName: 'app' };
  await build({ configFile: false, logLevel: 'error', build: { outDir: folder, lib } });
  writeFileSync(
    `${folder}/index.html`,
    '<!doctype html><button>Copy</button><div contenteditable>.</div><textarea></textarea><script type="module" src="app.js"></script>',
  );
});

it.each([
  ['with the Clipboard API', ''],
  ['on a page without it', 'delete window.ClipboardItem'],
])('pastes with its spans, and as text, %s', async (_, prepare) => {
  const page = await open(folder, 'index.html', { permissions: ['clipboard-write'] });
  await page.evaluate(prepare);
  await page.click('button');
  await page.waitForSelector('button[disabled]');
  for (const target of ['div', 'textarea']) await page.press(target, 'Control+V');

  expect(sketch(await page.innerHTML('div'))).toBe(
    'Region | Note | Sold / North(r3) | \'=1+1 | -€5.00 / <b>"two"lines | €1,200.00 / Subtotal | €1,195.00 / Total | | €1,195.00',
  );
  expect(await page.inputValue('textarea')).toBe(
    'Region\tNote\tSold\nNorth\t\'=1+1\t-€5.00\n\t"<b>""two""\nlines"\t€1,200.00\n\tSubtotal\t€1,195.00\nTotal\t\t€1,195.00',
  );
});

it('leaves details out if asked', async () => {
  const page = await open(folder, 'index.html', { permissions: ['clipboard-write'] });
  const paste = async (options) => {
    await page.evaluate((given) => window.copyDetailed(given), options);
    await page.fill('textarea', '');
    await page.press('textarea', 'Control+V');
    return page.inputValue('textarea');
  };
  expect([await paste({}), await paste({ details: false })]).toEqual(['N\n1\nMore', 'N\n1']);
});

it('says what to do if the browser refuses', async () => {
  const page = await open(folder, 'index.html');
  // Granting nothing denies all.
  await page.context().grantPermissions([]);
  const refusal = await page.evaluate(() =>
    window.copyDetailed().catch(({ name, message, cause }) => [name, message, cause.name]),
  );
  expect(refusal).toEqual([
    'TableError',
    expect.stringContaining('from a click'),
    'NotAllowedError',
  ]);
});
