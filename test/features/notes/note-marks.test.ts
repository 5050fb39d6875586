import { fromRows, query } from 'spanwise';
import { paginate } from 'spanwise/print';
import { expect, it } from 'vitest';
import { parse, refusal, sketch } from '../../support/read';

const noted = (count, noteMarks) =>
  fromRows(
    Array.from({ length: count }, (_, at) => [at]),
    {
      noteMarks,
      notes: Array.from({ length: count }, (_, row) => ({ row, col: 0, content: `N${row}` })),
    },
  );
const marksIn = (source) =>
  Array.from(parse(source).querySelectorAll('sup'), (mark) => mark.textContent);

it.each([
  [undefined, '1 2 3 4 5 6'],
  ['numbers', '1 2 3 4 5 6'],
  ['letters', 'a b c d e f'],
  ['symbols', '* † ‡ § ** ††'],
  [['i', '<u>'], 'i <u> ii <u><u> iii <u><u><u>'],
])('marks notes with %j, and doubles the marks that run out', (noteMarks, marks) => {
  expect(marksIn(noted(6, noteMarks)).join(' ')).toBe(marks);
  expect(sketch(noted(6, noteMarks), 'foot')).toBe(
    marks
      .split(' ')
      .map((mark, at) => `${mark} N${at}`)
      .join(' / '),
  );
});

it('goes on from z to aa', () => {
  expect(marksIn(noted(28, 'letters')).slice(24)).toEqual(['y', 'z', 'aa', 'bb']);
});

it('ties each mark to its note by a valid id', () => {
  const table = parse(noted(2, ['a b']));
  const described = Array.from(
    table.tBodies[0].querySelectorAll('td'),
    (cell) => table.querySelector(`[id="${cell.getAttribute('aria-describedby')}"]`).textContent,
  );
  expect(described).toEqual(['a b N0', 'a ba b N1']);
});

it('follows the order of a sort, and keeps its marks across printed pages', () => {
  const sorted = query(noted(3, 'letters')).sortBy(0, 'desc');
  expect(sketch(sorted)).toBe('2a / 1b / 0c / a N2 / b N1 / c N0');
  expect(sketch(paginate(sorted, { rows: 2, words: { page: () => '' } })[1])).toBe('0c / c N0');
});

it('refuses a misspelt kind', () => {
  expect(refusal(() => noted(1, 'letter')).message).toBe(
    'noteMarks is "numbers" or "letters" or "symbols", not "letter".',
  );
});
