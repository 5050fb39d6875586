import { fromRecords, layout, pivot, raw } from 'spanwise';
import { expect, it } from 'vitest';

const rowsIn = (source) =>
  layout(source).sections.flatMap(({ tag, rows }) => (tag === 'thead' ? [] : rows));

it('gives the text that each cell shows, apart from its value and its marks', () => {
  const Badge = () => 'never run';
  const cols = [
    { name: 'a', field: 'n', format: { style: 'percent' } },
    {
      name: 'b',
      field: 'n',
      render: () => (
        <ul>
          <li>one</li>
          <li>
            two <b>three</b>
          </li>
        </ul>
      ),
    },
    { name: 'c', field: 'n', render: () => <img alt="Yes" src="yes.svg" /> },
    { name: 'd', field: 'n', render: (n) => <Badge n={n} /> },
    { name: 'e', field: 'n', render: () => raw('x &amp; y<br>z') },
    { name: 'f', field: 'n', render: () => null },
    { name: 'g', field: 'none' },
  ];
  const grid = fromRecords([{ n: 0.5 }], {
    cols,
    missing: '–',
    noteMarks: 'letters',
    notes: [{ row: 0, col: 'a', content: 'Net' }],
  });
  const [{ cells }, note] = rowsIn(grid);
  expect(cells.map(({ text }) => text)).toEqual([
    '50%',
    'one\ntwo three',
    'Yes',
    '0.5',
    'x & y\nz',
    '',
    '–',
  ]);
  expect(cells[0]).toMatchObject({ value: 0.5, marks: 'a' });
  expect(note).toMatchObject({ role: 'note', cells: [{ marks: 'a', text: 'Net' }] });
});

const sales = [{ region: 'North', country: 'Norway', city: 'Oslo' }];
const outline = (source) =>
  rowsIn(source).map(({ depth, role = '-', cells: [{ indent }] }) => `${depth} ${indent} ${role}`);

it('gives the depth and the role of each row, whether groups are indented or span their rows', () => {
  const options = { rows: ['region', 'country', 'city'], subtotals: true, totals: true };
  expect(outline(pivot(sales, { ...options, outline: true }))).toEqual([
    '0 0 heading',
    '1 1 heading',
    '2 2 -',
    '0 0 total',
  ]);
  expect(outline(pivot(sales, options))).toEqual(['2 0 -', '1 0 total', '0 0 total', '0 0 total']);
});

it('counts parent records, and gives a detail the depth of its record', () => {
  const tree = [{ name: 'a', parts: [{ name: 'b', remark: 'New' }] }];
  expect(
    outline(
      fromRecords(tree, { cols: ['name'], childRows: 'parts', detail: ({ remark }) => remark }),
    ),
  ).toEqual(['0 0 -', '1 1 -', '1 1 detail']);
});

it('gives the side of an aligned cell by the direction of the table', () => {
  const alignIn = (dir) =>
    rowsIn(
      fromRecords(sales, { cols: [{ name: 'city', align: 'end' }, 'region'], attributes: { dir } }),
    )[0].cells;
  expect([...alignIn('ltr'), ...alignIn('rtl')].map(({ align }) => align)).toEqual([
    'right',
    undefined,
    'left',
    undefined,
  ]);
});
