import { fail, quote } from '../../core/base/errors.js';
import type { Rule, ShownPosition } from '../../core/grid/rule.js';

type Test = (position: ShownPosition) => boolean;

const KEYWORDS = new Map<string, Test>([
  ['*', () => true],
  ['first', ({ index }) => index === 0],
  ['last', ({ last }) => last],
  ['even', ({ index }) => index % 2 === 0],
  ['odd', ({ index }) => index % 2 === 1],
]);

/** Compiles `"columns,rows"`. `;` lists several: `"1;3,last"` on one axis, `"0,0;2,2"` as pairs. */
export function parseSelector(text: string): NonNullable<Rule['at']> {
  const failAt = (offset: number, expected: string): never =>
    fail('invalid-selector', `at=${quote(text)}: expected ${expected} at position ${offset}.`);
  if (typeof text !== 'string') failAt(0, 'text such as "columns,rows"');

  let offset = 0;
  const parts = text.split(/[,;]/).map((part) => {
    const start = offset + part.length - part.trimStart().length;
    offset += part.length + 1;
    const test =
      parsePart(part.trim()) ??
      failAt(start, '*, first, last, even, odd, an index or a rising range such as 2-4');
    return { test, end: offset - 1, separator: text[offset - 1] };
  });

  const commas = parts.filter(({ separator }) => separator === ',');
  if (!commas.length) failAt(text.length, '"," and the rows');
  if (commas.length === 1) {
    const split = parts.indexOf(commas[0]!) + 1;
    const [cols, rows] = [parts.slice(0, split), parts.slice(split)];
    return (col, row) => cols.some(({ test }) => test(col)) && rows.some(({ test }) => test(row));
  }

  parts.forEach(({ separator, end }, index) => {
    if (index % 2 ? separator === ',' : separator !== ',') failAt(end, index % 2 ? '";"' : '","');
  });
  return (col, row) =>
    parts.some(({ test }, index) => index % 2 === 0 && test(col) && parts[index + 1]!.test(row));
}

function parsePart(part: string): Test | undefined {
  const range = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part);
  if (!range) return KEYWORDS.get(part);
  const from = Number(range[1]);
  const to = Number(range[2] ?? from);
  return from <= to ? ({ index }) => index >= from && index <= to : undefined;
}
