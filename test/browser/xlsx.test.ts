import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { load } from '../output/export/workbook';
import { useBrowser } from '../support/browser';

const open = useBrowser();
const folder = resolve('node_modules/.cache/xlsx');

it("writes a large workbook under default-src 'self'", async () => {
  const lib = { entry: 'test/browser/app/xlsx.ts', formats: ['es'], fileName: 'app' };
  await build({ configFile: false, logLevel: 'error', build: { outDir: folder, lib } });
  writeFileSync(
    `${folder}/index.html`,
    `<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'self'"><script type="module" src="app.js"></script>`,
  );
  const page = await open(folder, 'index.html');
  const sheet = await load(Buffer.from(await page.evaluate(() => window.saved), 'base64'));
  expect([sheet.rowCount, sheet.lastRow.values.slice(1)]).toEqual([5001, [4999, 'Name 4999']]);
});
