import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, describe, expect, it } from 'vitest';
import { useBrowser } from '../support/browser';

const open = useBrowser();
const CASES = ['action', 'transition', 'use'].flatMap((hook) => [hook, `${hook}&parent`]);

describe.each(['development', 'production'])(
  "a wrapper that waits, in React's %s build",
  (mode) => {
    const folder = resolve(`node_modules/.cache/actions-${mode}`);

    beforeAll(async () => {
      const lib = { entry: 'test/browser/app/actions.tsx', formats: ['es'], fileName: 'app' };
      await build({
        configFile: false,
        logLevel: 'error',
        define: { 'process.env.NODE_ENV': `"${mode}"` },
        oxc: { jsx: { runtime: 'automatic', importSource: 'react', development: false } },
        build: { outDir: folder, minify: false, lib },
      });
      writeFileSync(
        `${folder}/index.html`,
        '<!doctype html><main></main><script type="module" src="app.js"></script>',
      );
    });

    async function start(query) {
      const page = await open(folder, `index.html?hook=${query}`);
      const shows = (text) =>
        expect.poll(() => page.textContent('main'), { timeout: 5000 }).toBe(text);
      await page.click('td');
      await shows('pending');
      return { page, shows };
    }

    it.each(CASES)('runs its effects after the table: %s', async (query) => {
      const { page, shows } = await start(query);
      await page.evaluate('resolve("saved")');
      await shows('saved');
      await expect.poll(() => page.title()).toBe('saved');
      expect(await page.evaluate('seen')).toEqual(['idle=idle', 'pending=pending', 'saved=saved']);
    });

    it.each(CASES)('hands a failure to the boundary: %s', async (query) => {
      const { page, shows } = await start(query);
      await page.evaluate('reject(new Error("offline"))');
      await shows('Caught offline');
    });
  },
);
