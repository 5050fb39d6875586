import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sketch } from '../support/read';
import { run } from '../support/run';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const pinned = (...names) => names.map((name) => `${name}@${devDependencies[name]}`);

const SOURCES = {
  'npm pack': async (folder) =>
    join(folder, (await run('npm', ['pack', '--silent', '--pack-destination', folder])).trim()),
  // This installs the last commit, not the working tree.
  'a git URL': async () => `git+${pathToFileURL(resolve('.'))}`,
};

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-install-'));
  const npm = (...args) => run('npm', [...args, '--prefer-offline'], folder);
  const node = (...args) => run(process.execPath, args, folder);
  const installed = () =>
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));

  beforeAll(async () => {
    cpSync('test/package/apps', folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }');
    await npm('install', await SOURCES[source](folder));
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  it('renders with nothing else installed', async () => {
    // Only `PivotTable` imports SortableJS, and only `spanwise/text` string-width with its own three.
    const others = [
      'ansi-regex',
      'get-east-asian-width',
      'sortablejs',
      'string-width',
      'strip-ansi',
    ];
    expect(installed()).toEqual([...others, 'spanwise'].toSorted());
    expect(await node('text.mjs')).toContain('│ 合計 │');
    for (const name of others) rmSync(join(folder, 'node_modules', name), { recursive: true });
    const printed = await node('plain.mjs');
    expect(sketch(printed)).toBe('plain(c2)');
    expect(printed).toMatch(/plain,plain.* PK .*dist\/style\.css/s);
  });

  it('streams a million rows in a heap of less than 64 MB', async () => {
    expect(
      await node('--max-old-space-size=32', '--max-semi-space-size=4', 'million.mjs'),
    ).toContain('<td>500000500000</td>');
  });

  it('refuses what is past the limits before it runs out of memory', async () => {
    expect(await node('--max-old-space-size=512', 'limits.mjs')).toBe('limit\n'.repeat(4));
  });

  it('renders with only Preact', async () => {
    await npm('install', ...pinned('preact', 'preact-render-to-string'));
    expect(installed()).not.toContain('react');
    expect(sketch(await node('preact.mjs'))).toBe('preact(c2)');
  });

  it('renders with only React, also as a Server Component', async () => {
    await npm('uninstall', 'preact', 'preact-render-to-string');
    // npm keeps a package that is an optional peer of another.
    rmSync(join(folder, 'node_modules/preact'), { recursive: true, force: true });
    await npm(
      'install',
      '--legacy-peer-deps',
      ...pinned('react', 'react-dom'),
      `react-server-dom-webpack@${devDependencies.react}`,
    );
    expect(installed()).not.toContain('preact');
    expect(sketch(await node('react.mjs'))).toBe('react(c2)');
    expect(sketch(await node('server-component-reader.mjs'))).toBe(
      'A | B / 1 | 2 / awaited(c2) / Total | 2',
    );
  });
});
