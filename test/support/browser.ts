import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from './chromium.js';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Serves a folder on loopback until the test ends, and gives its origin. */
export async function serve(folder) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const body = await readFile(join(folder, pathname)).catch(() => null);
    response
      .writeHead(body ? 200 : pathname === '/favicon.ico' ? 204 : 404, {
        'content-type': TYPES[extname(pathname)] ?? 'text/plain',
      })
      .end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Starts Chromium for a test file. `open` shows a page of a folder, served on loopback. */
export function useBrowser() {
  let browser = null;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser.close());

  /** The test fails if the page logs an error or a warning, or asks for another host. */
  return async function open(folder, path, options = {}) {
    const origin = await serve(folder);
    const page = await browser.newPage(options);
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on(
      'console',
      (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
    );
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`Asked for ${route.request().url()}`);
        return route.abort();
      },
    );
    onTestFinished(async () => {
      await page.close();
      // Storybook's own interface warns of its next version.
      expect(problems.filter((text) => !text.includes('in Storybook 11'))).toEqual([]);
    });
    await page.goto(`${origin}/${path}`);
    return page;
  };
}

export async function axeFindings(page, selector) {
  await page.evaluate(`${axe.source}; window.ownAxe = window.axe`);
  const { violations } = await page.evaluate((within) => window.ownAxe.run(within), selector);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

export const GALLERY = 'storybook-static';

/** Opens a story of the built gallery, without the add-on's own run of axe. */
export async function openStory(open, id, options) {
  const page = await open(GALLERY, `iframe.html?id=${id}&globals=a11y.manual:!true`, options);
  await page.waitForSelector('#storybook-root table');
  return page;
}
