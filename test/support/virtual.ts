import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished } from 'vitest';
import { BROWSERS, buildApp, FRAMEWORKS, folderOf } from './apps';
import { serve } from './browser';

const PAGE = `<title>Sales</title><link rel="stylesheet" href="app.css">
  <main><h1>Report</h1><div id="app"></div></main>`;

/**
 * Declares `tests` for each browser and framework. They get `show`, which opens a scene of an app
 * in test/browser/app. A test fails if its page logs an error or a warning.
 */
export function inEachBrowser(app, tests) {
  beforeAll(() => buildApp(app, PAGE));

  describe.each(Object.keys(BROWSERS))('in %s', (name) => {
    let browser = null;
    beforeAll(async () => {
      browser = await puppeteer.launch({
        ...BROWSERS[name](),
        ignoreDefaultArgs: ['--hide-scrollbars'],
      });
    });
    afterAll(() => browser.close());

    describe.each(FRAMEWORKS)('with %s', (framework) => {
      tests(async (scene) => {
        const page = await browser.newPage();
        const problems = [];
        page.on('pageerror', (error) => problems.push(error.message));
        page.on(
          'console',
          (message) => /error|warn/.test(message.type()) && problems.push(message.text()),
        );
        onTestFinished(async () => {
          await page.close();
          expect(problems).toEqual([]);
        });
        await page.setViewport({ width: 1000, height: 800 });
        await page.goto(`${await serve(folderOf(app, framework))}/index.html`);
        const run = (code) => page.evaluate(code);
        if (scene) await run(`show('${scene}')`);
        return { page, run, look: () => run('painted().then(look)') };
      });
    });
  });
}
