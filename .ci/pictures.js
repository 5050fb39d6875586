// Usage: npm run pictures [-- folder story…]. Without arguments, it remakes those of the manual.
import { readFileSync } from 'node:fs';
import { createServer } from 'vite';
import { launch } from '../test/support/chromium.js';
import { pages } from '../test/support/manual.js';

const inManual = pages.flatMap((page) =>
  Array.from(readFileSync(page, 'utf8').matchAll(/pictures\/([\w-]+)\.png/g), ([, name]) => name),
);
const [folder = 'docs/pictures', ...given] = process.argv.slice(2);

const server = await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } });
await server.listen();
const browser = await launch();
try {
  const page = await browser.newPage({
    viewport: { width: 900, height: 900 },
    deviceScaleFactor: 1.5,
  });
  for (const name of new Set(given.length ? given : inManual)) {
    await page.goto(`${server.resolvedUrls.local[0]}stories/picture.html?${name}`, {
      waitUntil: 'networkidle',
    });
    await page.waitForSelector('#story table');
    await page.locator('#story').screenshot({ path: `${folder}/${name}.png` });
  }
} finally {
  await browser.close();
  await server.close();
}
