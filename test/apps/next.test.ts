import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { launch } from '../support/chromium.js';
import { sketch } from '../support/read';
import { run } from '../support/run';

const APP = 'test/apps/next';
const NEXT = resolve('test/apps/node_modules/next/dist/bin/next');
Object.assign(process.env, { NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: 'production' });

let [server, browser, origin] = [];

beforeAll(async () => {
  await run(process.execPath, [NEXT, 'build'], APP);
  server = spawn(process.execPath, [NEXT, 'start', '-H', '127.0.0.1', '-p', '0'], { cwd: APP });
  while (!origin) [origin] = /http:\/\/127[\d.:]+/.exec(await once(server.stdout, 'data')) ?? [];
  browser = await launch();
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

it('was built with the React Compiler', () => {
  const folder = `${APP}/.next/static/chunks`;
  const chunks = readdirSync(folder).map((file) => `${readFileSync(`${folder}/${file}`)}`);
  expect(chunks.find((code) => code.includes('"Remind"'))).toMatch(/\.c\)\(\d+\).*"Remind"/s);
});

it('serves, hydrates and updates server tables, stateful rows and server-made elements', async () => {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  const html = await (await page.goto(origin, { waitUntil: 'networkidle' })).text();
  const shows = (id) =>
    expect.poll(async () => sketch(await page.$eval(id, (table) => table.outerHTML)));
  expect(html).toContain('<td>paid</td>');
  await shows('#server').toBe('server a | server b');

  await page.getByRole('button', { name: 'Remind' }).click();
  await page.getByRole('button', { name: 'Add' }).click();
  await shows('#orders').toMatch(
    /3 \| Remind \| 0 \/ 2 \| paid \| \/ 1 \| Remind \| 1 \/ Total\(c2\) \| 1$/,
  );

  await page.getByRole('button', { name: 'Name' }).dblclick();
  await shows('#names').toBe('Name / Name 299 / Name 298');
  await page.getByLabel('Filter').fill('293');
  await shows('#names').toBe('Name / Name 293');
  expect(problems).toEqual([]);
});

it('renders a PivotTable from its URL in a server component, and hydrates it', async () => {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  const url = `${origin}/pivot?rows=region.product&open=region.North`;
  const html = await (await page.goto(url, { waitUntil: 'networkidle' })).text();
  expect(sketch(html, 'body')).toBe('North | 3 / Chairs | 1 / Desks | 2 / South | 4');
  await page.getByRole('button', { name: 'North' }).click();
  await expect.poll(async () => sketch(await page.content(), 'body')).toBe('North | 3 / South | 4');
  expect(problems).toEqual([]);
});

it.each(['server-markers', 'client-markers'])(
  'names the boundary in the browser: %s',
  async (path) => {
    const page = await browser.newPage();
    await page.goto(`${origin}/${path}`);
    expect(await page.innerText('#failure')).toContain('same side of a "use client" boundary');
  },
);
