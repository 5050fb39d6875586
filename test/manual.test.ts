// The form of the manual. `docs.test.ts` runs its examples, and `reference.test.ts` checks its options.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { pages } from './support/manual';

const read = (page) => readFileSync(page, 'utf8');
const proseOf = (page) => read(page).replace(/```.*?```/gs, '');

const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksOf = (page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));

it.each(pages)('links %s only to files and headings that exist', (page) => {
  const isBroken = ({ file, anchor }) =>
    !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

it('has no page or picture that nothing links to', () => {
  const linked = new Set(
    pages.flatMap((page) => linksOf(page).flatMap(({ file }) => (file === page ? [] : file))),
  );
  const pictures = readdirSync('docs/pictures').map((name) => `docs/pictures/${name}`);
  expect([...pages, ...pictures].filter((file) => !linked.has(file))).toEqual(['README.md']);
});

/** The README's table of contents, as "part/page" with the file of each. */
const contents = [];
for (const [, part, title, file] of read('README.md').matchAll(
  /^\| (?:(\w[\w ]*) )?\| \[(.*?)\]\((.*?)\)/gm,
)) {
  contents.push({ part: part ?? contents.at(-1).part, title, file });
}
const guides = contents.filter(({ part }) => part !== 'Look up');

it('lists every page outside the reference under its own title', () => {
  const outside = (file) => /^docs\/[\w-]+\.md$/.test(file);
  expect(
    contents
      .map(({ file }) => file)
      .filter(outside)
      .toSorted(),
  ).toEqual(pages.filter(outside).toSorted());
  expect(contents.map(({ file }) => read(file).split('\n')[0])).toEqual(
    contents.map(({ title }) => `# ${title}`),
  );
});

it.each(guides)(
  'keeps $file to 1,200 words of prose, without fine print or a table of options',
  ({ file }) => {
    const prose = proseOf(file).replace(/\]\(.*?\)/g, '');
    expect(prose.split(/\s+/).filter((word) => /\w/.test(word)).length).toBeLessThanOrEqual(1200);
    expect(prose).not.toMatch(/fine print|^\| (option|prop) \|/im);
  },
);

it('groups the gallery as the manual is grouped', () => {
  const titles = readdirSync('stories/gallery').map(
    (file) => /title: '(.*?)'/.exec(read(`stories/gallery/${file}`))[1],
  );
  expect(titles.toSorted()).toEqual(
    ['Showcase', ...guides.map(({ part, title }) => `${part}/${title}`)].toSorted(),
  );
  const [, order] = /order: \[(.*)\]/s.exec(read('.storybook/preview.ts'));
  expect(order.match(/(?<=')\w[^']*(?=')/g)).toEqual([
    'Showcase',
    ...guides.flatMap(({ part, title }, at) =>
      part === guides[at - 1]?.part ? title : [part, title],
    ),
  ]);
});
