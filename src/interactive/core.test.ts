import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

it('knows the controls only as a list', () => {
  const imports = readdirSync('src/interactive')
    .filter((name) => /(?<!\.test)\.ts$/.test(name))
    .flatMap(
      (name) =>
        readFileSync(`src/interactive/${name}`, 'utf8').match(/\.\.\/controls\/[^']*/g) ?? [],
    );
  expect([...new Set(imports)]).toEqual(['../controls/index.js']);
});
