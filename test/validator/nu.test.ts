import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it, onTestFinished } from 'vitest';
import { run } from '../support/run';

const examples = import.meta.glob('../../stories/examples/*.tsx', {
  eager: true,
  import: 'default',
});
const OVERLAP =
  '<table><tr><td></td><td rowspan="2"></td></tr><tr><td colspan="2"></td></tr></table>';

it('has no error from the Nu checker in any story, whereas an overlap has one', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-html-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const bodies = [
    ['overlap', OVERLAP],
    ...Object.entries(examples).map(([path, Example]) => [
      basename(path, '.tsx'),
      render(h(Example, null)),
    ]),
  ];
  for (const [name, body] of bodies) {
    writeFileSync(
      join(folder, `${name}.html`),
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title>${body}</html>`,
    );
  }
  const jar = 'test/compat/node_modules/vnu-jar/build/dist/vnu.jar';
  const { messages } = JSON.parse(
    await run('java', [
      '-jar',
      jar,
      '--errors-only',
      '--exit-zero-always',
      '--stdout',
      '--format',
      'json',
      folder,
    ]),
  );
  const found = messages.map(({ url, message }) => `${basename(url)}: ${message}`);
  expect(bodies.length).toBeGreaterThan(30);
  expect(found.filter((text) => !text.startsWith('overlap'))).toEqual([]);
  expect(found.join()).toMatch(/overlap.html: Table cell (is )?overlap/);
});
