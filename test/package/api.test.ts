import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The names that a declaration file exports, types among them. */
function exportsOf(path) {
  const text = readFileSync(path, 'utf8');
  const listed = Array.from(text.matchAll(/^export (?:type )?\{(.*?)\}/gms), ([, names]) =>
    names.replace(/\btype |\w+ as /g, '').match(/\w+/g),
  );
  const declared = Array.from(
    text.matchAll(/^export (?:declare )?(?:const|function|class|type|interface) (\w+)/gm),
    ([, name]) => name,
  );
  return [...listed.flat(), ...declared].toSorted();
}

// A line may be added to api.txt. None may ever leave it: that would break a released program.
it('exports what api.txt lists', async () => {
  const lines = [];
  for (const [entry, { types, default: code }] of Object.entries(exports)) {
    const name = entry.replace('.', 'spanwise');
    const names = types ? exportsOf(types) : ['(file)'];
    if (types) {
      expect(names).toEqual(expect.arrayContaining(Object.keys(await import(resolve(code)))));
    }
    lines.push(...names.map((one) => `${name} ${one}`));
  }
  expect(`${lines.join('\n')}\n`).toBe(readFileSync('test/package/api.txt', 'utf8'));
});
