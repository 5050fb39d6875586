import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import { readStyles } from '../../.ci/styles.js';
import { axeFindings, useBrowser } from '../support/browser';
import { sketch } from '../support/read';

const open = useBrowser();

describe.each(['preact', 'react'])('server HTML hydrated by %s', (framework) => {
  const folder = resolve(`node_modules/.cache/hydration-${framework}`);

  // Development builds, since only those warn of a mismatch.
  beforeAll(async () => {
    const entry = `test/browser/app/${framework}.tsx`;
    const shared = {
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      oxc: { jsx: { runtime: 'automatic', importSource: framework } },
      resolve: { alias: { '#interactive': resolve(`src/adapters/${framework}/interactive.ts`) } },
    };
    await build({
      ...shared,
      build: { outDir: folder, minify: false, lib: { entry, formats: ['es'], fileName: 'client' } },
    });
    await build({ ...shared, build: { outDir: `${folder}/server`, ssr: entry } });
    const script = `import('${folder}/server/${framework}.js').then(({ toHtml }) => process.stdout.write(toHtml()))`;
    const html = execFileSync(process.execPath, ['-e', script], { encoding: 'utf8' });
    writeFileSync(
      `${folder}/index.html`,
      `<!doctype html><html lang="en"><title>Sales</title><style>${readStyles()}</style>
      <main><h1>Report</h1><div id="app">${html}</div></main>
      <script>window.firstCell = document.querySelector('td')</script><script type="module" src="client.js"></script>`,
    );
  });

  async function start() {
    const page = await open(folder, 'index.html', { locale: 'de-DE', timezoneId: 'Asia/Tokyo' });
    return {
      page,
      button: (name) => page.getByRole('button', { name, exact: true }),
      shows: (part) => expect.poll(async () => sketch(await page.innerHTML('#app'), part)),
      focus: () =>
        expect.poll(() =>
          page.evaluate(
            () => (document.activeElement.labels?.[0] ?? document.activeElement).textContent,
          ),
        ),
    };
  }

  it('starts from the state that the server rendered, in the same nodes', async () => {
    const { page, shows } = await start();
    await shows('body').toMatch(/^North\(r7\) \| Oslo \| Lamps \| 47 \| 1,985.75 \//);
    expect(await page.evaluate(() => window.firstCell.isConnected)).toBe(true);
    expect(await axeFindings(page, 'html')).toEqual([]);
  });

  it('sorts, filters, pages and folds by mouse', async () => {
    const { page, button, shows } = await start();
    await button('City').click();
    await button('Units').click({ modifiers: ['Shift'] });
    await shows('body').toMatch(
      /^North\(r7\) \| Oslo \| Lamps \| 47 .* Oslo \| Chairs \| 61 .* Oslo \| Desks \| 134/,
    );
    await button('Next').click();
    await shows('body').toMatch(/^South\(r4\) \| Naples/);
    await page.getByLabel('Filter').fill('desks');
    await shows('foot').toBe('Total | | | 460 | 142,600');
    await button('North').click();
    await shows('body').toMatch(/^North \| Subtotal\(c2\) \| 167 \|/);
    await button('Sold').click();
    await shows('foot').toBe('Total | | | 460');
    expect(await axeFindings(page, 'html')).toEqual([]);
  });

  it('does the same by keyboard, and the focus stays where it was', async () => {
    const { page, shows, focus } = await start();
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const tabTo = async (name) => {
      const there = () =>
        page.evaluate(
          (text) =>
            (document.activeElement.labels?.[0] ?? document.activeElement).textContent === text,
          name,
        );
      for (let left = 30; left && !(await there()); left--) await press('Tab');
      await focus().toBe(name);
    };

    await tabTo('Filter');
    await page.keyboard.type('s');
    await tabTo('Columns');
    await press('Enter');
    await tabTo('Sold / Revenue');
    await press('Space');
    await shows('head').toBe('Region(r2) | City(r2) | Product(r2) | Sold / Units');
    await focus().toBe('Sold / Revenue');

    await tabTo('City');
    await press('Enter', 'Space');
    await shows('body').toMatch(/^North\(r7\) \| Umeå \| Chairs/);
    await focus().toBe('City');
    await tabTo('Units');
    await press('Shift+Enter');
    await shows('body').toMatch(/^North\(r7\) \| Umeå \| Desks \| 33/);

    await tabTo('North');
    await press('Enter');
    await shows('body').toMatch(/^North \| Subtotal/);
    await focus().toBe('North');
    await press('Enter');
    await shows('body').toMatch(/^North\(r7\)/);
    await focus().toBe('North');

    await tabTo('Next');
    await press('Enter', 'Enter');
    await shows('body').toMatch(/^South\(r4\) \| Lisbon/);
    await focus().toBe('Next');
    expect(await axeFindings(page, 'html')).toEqual([]);
  });
});
