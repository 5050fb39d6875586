import fc from 'fast-check';
import { h } from 'preact';
import { fromRecords, fromRows, pivot, raw, table } from 'spanwise';
import { paginate } from 'spanwise/print';
import { toText } from 'spanwise/text';
import { expect, it } from 'vitest';
import { slotsOf } from '../../support/read';

const drawing = (text) => `${text.trim().replace(/^ +/gm, '')}\n`;

it('draws real spans, and lines up wide letters, emoji, accents and the digits beside a mark', () => {
  const sales = [
    { region: 'North', city: '東京', year: 2026, units: 1200 },
    { region: 'North', city: '👩‍👩‍👧 Umea\u030a', year: 2026, units: 30 },
  ];
  const grid = pivot(sales, {
    rows: ['region', 'city'],
    cols: ['year'],
    values: ['units', {}],
    totals: { row: true },
    caption: 'Sales',
    subtitle: 'By city',
    noteMarks: 'letters',
    notes: [{ row: 'North.東京', col: '2026.units', content: 'Net' }, { content: 'Source: us' }],
  });
  expect(toText(grid)).toBe(
    drawing(`
      Sales
      By city
      ┌─────────────────┬──────────────────┐
      │ Region / City   │       2026       │
      │                 ├──────────┬───────┤
      │                 │ Units    │ Count │
      ├───────┬─────────┼──────────┼───────┤
      │ North │ 👩‍👩‍👧 Umea\u030a │    30    │     1 │
      │       │ 東京    │  1200[a] │     1 │
      ├───────┴─────────┼──────────┼───────┤
      │ Total           │  1230    │     2 │
      └─────────────────┴──────────┴───────┘
      [a] Net
      Source: us`),
  );
});

it('indents child rows, sets off a text of several lines, and can keep to ASCII', () => {
  const tasks = [{ task: 'Launch', parts: [{ task: 'Plan' }, { task: 'Build\nand test' }] }];
  expect(toText(fromRecords(tasks, { childRows: 'parts' }), { borders: 'ascii' })).toBe(
    drawing(`
      +------------+
      | Task       |
      +------------+
      | Launch     |
      |   Plan     |
      +------------+
      |   Build    |
      |   and test |
      +------------+`),
  );
});

it('lets no text command a terminal', () => {
  const grid = fromRows([['\x1b[2Ja\tb\u202e\b']], { caption: '\x1b]0;x\x07' });
  expect(toText(grid).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(toText(grid)).toContain('│ \ufffd[2Ja b\ufffd\ufffd │');
});

it('gives nothing for a table without cells', () => {
  expect(toText(table())).toBe('');
});

const SIZE = 4;
const place = fc.record({
  x: fc.nat(SIZE - 1),
  y: fc.nat(SIZE - 1),
  colSpan: fc.integer({ min: 1, max: 3 }),
  rowSpan: fc.integer({ min: 1, max: 3 }),
  width: fc.integer({ min: 1, max: 12 }),
  height: fc.integer({ min: 1, max: 3 }),
});

/** The areas that the lines of a drawing enclose, each with its letters, found by flooding. */
function areasOf(text) {
  const canvas = text
    .trimEnd()
    .split('\n')
    .map((line) => [...line]);
  expect(new Set(canvas.map(({ length }) => length)).size).toBe(1);
  const flood = (x, y) => {
    const letter = canvas[y][x];
    if (!/[ a-z]/.test(letter)) return '';
    canvas[y][x] = '#';
    return letter.trim() + flood(x + 1, y) + flood(x - 1, y) + flood(x, y + 1) + flood(x, y - 1);
  };
  return canvas.flatMap((line, y) => line.map((_, x) => flood(x, y))).filter(Boolean);
}

it('encloses each spanning cell of the HTML, with all of its text and no other', () => {
  fc.assert(
    fc.property(fc.array(place, { minLength: 1, maxLength: 8 }), (places) => {
      const names = [...Array(SIZE).keys()];
      const builder = table().addColNames(names).addRowNames(names);
      const taken = new Set();
      places.forEach(({ x, y, colSpan, rowSpan, width, height }, index) => {
        const slots = names
          .slice(y, y + rowSpan)
          .flatMap((row) => names.slice(x, x + colSpan).map((col) => `${row}${col}`));
        if (slots.length < rowSpan * colSpan || slots.some((slot) => taken.has(slot))) return;
        for (const slot of slots) taken.add(slot);
        builder.td(y, x, Array(height).fill('abcdefgh'[index].repeat(width)).join('\n'), {
          rowSpan,
          colSpan,
        });
      });
      const cells = [...new Set(slotsOf(builder).flat())].filter(({ textContent }) => textContent);
      const areas = areasOf(toText(builder));
      for (const { textContent, rowSpan } of cells) {
        const letters = textContent.replaceAll('\n', '');
        const area = areas.find((one) => one.includes(letters[0]));
        // Plain rows have no line between them, and so may share an area with their neighbours.
        expect(
          rowSpan > 1 || textContent.includes('\n')
            ? area
            : area.replace(new RegExp(`[^${letters[0]}]`, 'g'), ''),
        ).toBe(letters);
      }
    }),
    { seed: 34, numRuns: 200 },
  );
});

it('gives each block of raw HTML a line, and leaves out a hidden element', () => {
  const cells = [
    raw('<ul><li>1</li><li class="b">2</li></ul>'),
    [h('b', { hidden: true }, 'x'), 'y'],
  ];
  expect(toText(fromRows([cells]), { borders: 'ascii' })).toContain('| 1 | y |\n| 2 |   |');
});

it('keeps the subtitle of a printed page apart from its caption and its mark', () => {
  const notes = [{ section: 'caption', content: 'Draft' }];
  const grid = fromRecords([{ sold: 2 }], { caption: 'Sales', subtitle: 'March', notes });
  expect(toText(paginate(grid, { rows: 5 })[0])).toMatch(/^Sales\[1\]\nMarch\n/);
});
