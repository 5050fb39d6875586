import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { SHOWN } from '../data/import/shown-text';
import { useBrowser } from '../support/browser';

const open = useBrowser();
const folder = resolve('node_modules/.cache/from-html');

it('shows the texts that fromHtml is held to', async () => {
  const rows = SHOWN.map(([html]) => `<tr><td class=case>${html}`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.html`, `<!doctype html><table>${rows.join('')}</table>`);
  const page = await open(folder, 'index.html');
  const texts = await page.locator('.case').allInnerTexts();
  expect(texts.map((text) => text.trim())).toEqual(SHOWN.map(([, text]) => text));
});
