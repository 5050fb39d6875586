import { fromRecords, fromRows, query, raw, table } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/read';

const nested = fromRecords([{ id: 1, G: { a: 'x', b: 2.5 } }], {
  labels: (_, path) => path.at(-1),
});

describe('toCsv', () => {
  it('repeats the value of a span, or writes it once', () => {
    expect(toCsv(nested)).toBe('id,G,G\r\nid,a,b\r\n1,x,2.5\r\n');
    expect(toCsv(nested, { spans: 'once', separator: ';', bom: true })).toBe(
      '\ufeffid;G;\r\n;a;b\r\n1;x;2.5\r\n',
    );
  });

  it('quotes as RFC 4180 says, and keeps an empty row', () => {
    expect(toCsv(fromRows(['a,b', 'say "hi"', 'x\ny', 'a|b']), { separator: '|' })).toBe(
      '"a,b"|"say ""hi"""|"x\ny"|"a|b"\r\n',
    );
    expect(toCsv(fromRows([[1], [null]]))).toBe('1\r\n""\r\n');
  });

  it('defuses formulas, in headers too, while negative numbers stay numbers', () => {
    expect(
      toCsv(fromRows(['=1+1', '+a', '-1+2', '@x', ' =x', -5, '-5.50', -7n], { head: ['=h'] })),
    ).toBe("'=h,,,,,,,\r\n'=1+1,'+a,'-1+2,'@x,' =x,-5,-5.50,-7\r\n");
  });

  it('writes values, not their formats, and the text of elements without one', () => {
    const grid = table().cols([{ name: 0, format: { style: 'percent' } }, 1, 2, 3, 4, 5]);
    grid
      .rowHandle('r')
      .tdMultiple([
        0.1 + 0.2,
        <b key="b">bold {1}</b>,
        raw('a &amp; <i>b</i>'),
        new Date('2024-01-31'),
        new Date(1000),
      ])
      .td(5, <i>four</i>, { value: 4 });
    expect(toCsv(grid)).toBe('0.3,bold 1,a & b,2024-01-31,1970-01-01T00:00:01.000Z,4\r\n');
  });

  it('writes the rendered text of an object or a function in a record, which it never calls', () => {
    const record = { owner: { name: 'Shop' }, remove: () => expect.unreachable() };
    const cols = [
      { name: 'owner', render: (owner) => owner.name },
      { name: 'remove', render: () => <i>x</i> },
    ];
    const grid = fromRecords([record], { cols });
    expect(toCsv(grid)).toBe('Owner,Remove\r\nShop,x\r\n');
    expect(toCsv(query(grid).transpose())).toBe('Owner,Shop\r\nRemove,x\r\n');
  });

  it('exports a table after its queries, without the empty message', () => {
    expect(
      toCsv(
        query(nested)
          .select(['id'])
          .where(() => false),
      ),
    ).toBe('id\r\n');
  });

  it('refuses a separator that cannot work', () => {
    expect(refusal(() => toCsv(nested, { separator: '"' })).code).toBe('invalid-option');
  });
});

it('writes a decimal comma, and dates as the table shows them', () => {
  const grid = fromRows(
    [
      [
        1.234,
        '-12.50',
        'v1.2',
        new Date('2024-01-31T23:30Z'),
        new Date('2024-06-30T22:00Z'),
        '2024-01-31',
      ],
    ],
    { head: ['2.1'], timeZone: 'Europe/Berlin' },
  );
  expect(toCsv(grid, { separator: ';', decimal: ',', dates: 'local' })).toBe(
    '2.1;;;;;\r\n1,234;-12,50;v1.2;2024-02-01 00:30:00;2024-07-01;2024-01-31\r\n',
  );
  expect(toCsv(fromRows([1.5]), { decimal: ',' })).toBe('"1,5"\r\n');
  expect(() => toCsv(grid, { decimal: ';' })).toThrow('decimal is "." or ",", not ";"');
});
