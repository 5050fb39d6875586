import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { pages } from './support/manual';
import { sketch } from './support/read';
import { typeErrors } from './support/run';

const FOLDER = 'test/doc-examples';

/** Each TypeScript block is a module. A `text` block right after it sketches its default export, or is its `printed`. */
const examples = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(/```tsx?\n(.*?)```(?:\n\n```text\n(.*?)```)?/gs),
    ([, code, expected], index) => ({
      file: `${FOLDER}/${page.replace(/\W/g, '-')}-${index + 1}.tsx`,
      react: code.includes('spanwise/react'),
      code,
      expected: expected?.trim(),
    }),
  ),
);

/** The files that a reader of the tutorial writes are those of its story. */
const withStoryImports = (code) =>
  code.replace("'./ledger'", "'../data/ledger'").replace("'./report'", "'../examples/half-year'");

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
writeFileSync(
  `${FOLDER}/tsconfig.json`,
  JSON.stringify({
    extends: '../../stories/tsconfig.json',
    compilerOptions: { rootDir: '../..' },
    include: ['.'],
  }),
);
for (const { file, code, react } of examples) {
  writeFileSync(
    file,
    `${react ? '/** @jsxImportSource react */\n' : ''}${withStoryImports(code).replace("'../", "'../../stories/")}`,
  );
}

it('compiles the examples', async () => {
  expect(examples.length).toBeGreaterThan(10);
  expect(await typeErrors(FOLDER)).toBe('');
});

it.each(examples)('runs $file', async ({ file, react, expected }) => {
  const { default: made, ...others } = await import(/* @vite-ignore */ resolve(file));
  if (made === undefined) {
    expect([expected, Object.keys(others).length > 0]).toEqual([others.printed?.trim(), true]);
    return;
  }
  const draw = react
    ? (type) => renderToStaticMarkup(createElement(type))
    : (type) => render(h(type, null));
  const html =
    typeof made === 'function' ? draw(made) : typeof made === 'string' ? made : toHtml(made);
  expect(html).toContain('<td');
  if (expected) expect(sketch(html)).toBe(expected.replaceAll('\n', ' / ').replace(/ +/g, ' '));
});

it.each([
  ['utf8', undefined, (text) => Buffer.from(`\ufeff${text}`)],
  ['utf16le', undefined, (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  [
    'windows-1252',
    'windows-1252',
    (text) => Buffer.from(text.replaceAll('€', '\x80').replace('–', '\x96'), 'latin1'),
  ],
])('reads a file in %s with the CSV recipe', async (_, encoding, encode) => {
  const { file } = examples.find(({ code }) => code.includes('papaparse'));
  const { report } = await import(/* @vite-ignore */ resolve(file));
  const bytes = encode('Shop;Day;Amount\r\nKöln – 1 € Laden;05.01.2026;1.200,50 €\r\n');
  expect(sketch(toHtml(report(bytes, encoding)), 'body')).toBe(
    'Köln – 1 € Laden | 05.01.2026 | 1.200,5',
  );
  if (encoding) expect(() => report(bytes)).toThrow('utf-8');
});

const pictured = pages.flatMap((page) =>
  Array.from(
    readFileSync(page, 'utf8').matchAll(
      /```tsx\n([^`]*(?:`[^`]+)*?)```\n\n!\[.*?pictures\/([\w-]+)\.png/g,
    ),
    ([, code, story]) => ({ page, code, story }),
  ),
);

it('opens each page but those for look-up with an example and its picture', () => {
  const lacking = pages.filter(
    (page) => !page.includes('/reference/') && !pictured.some((one) => one.page === page),
  );
  expect(lacking).toEqual(['architecture', 'performance'].map((name) => `docs/${name}.md`));
});

it.each(pictured)('shows the source of the story $story above its picture', ({ code, story }) => {
  // The formatter breaks lines in a story that a page may keep together.
  const bare = (text) => text.replace(/[\s,()]/g, '');
  expect(bare(withStoryImports(code))).toBe(
    bare(readFileSync(`stories/examples/${story}.tsx`, 'utf8')),
  );
});

it('gives the tutorial the records and the steps of its story', () => {
  const tutorial = readFileSync('docs/tutorial.md', 'utf8');
  const bare = (text) => text.replace(/[\s,()]/g, '');
  expect(bare(tutorial)).toContain(bare(readFileSync('stories/data/ledger.ts', 'utf8')));
  const [, step] = /```js\n(.*?)```/s.exec(tutorial);
  expect(bare(readFileSync('stories/examples/half-year.tsx', 'utf8'))).toContain(bare(step));
});
