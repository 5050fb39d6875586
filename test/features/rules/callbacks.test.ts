import { fromRecords, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal } from '../../support/read';

describe('callbacks', () => {
  it('see their cell, record, row, column and table', () => {
    let seen = [];
    const value = ({ record, row, col, table: whole, section }) => {
      seen = [
        record.n,
        row.name,
        row.index,
        row.count,
        row.cells.length,
        col.name,
        col.index,
        col.count,
        col.data,
        section.type,
      ];
      seen.push(
        whole.cell('a', 'n').value,
        whole.cell(0, 0).value,
        whole.row(5),
        row.previous.name,
        row.next,
        col.cells.length,
        row.value('id'),
      );
    };
    const cols = [{ name: 'id', hidden: true }, 'n', { name: 'x', data: 'mine' }];
    toHtml(
      fromRecords(
        [
          { id: 'a', n: 1 },
          { id: 'b', n: 2 },
        ],
        { rowKey: 'id', cols, rules: [{ row: 'b', col: 'x', value }] },
      ),
    );
    expect(seen).toEqual([
      2,
      'b',
      1,
      2,
      2,
      'x',
      1,
      2,
      'mine',
      'body',
      1,
      1,
      undefined,
      'a',
      undefined,
      2,
      'b',
    ]);
  });

  it('are reported with the address and the cause', () => {
    const cause = new Error('no rate');
    const fails = () => {
      throw cause;
    };
    const grid = table()
      .td('r', 'a', (cell) => cell.row.value('b'))
      .td('r', 'b', undefined, { value: fails });
    expect(refusal(() => grid.render())).toMatchObject({
      code: 'callback',
      cause,
      message: expect.stringContaining('row "r", column "b" of the body'),
    });
  });

  it('get a suggestion for a name that is not there', () => {
    const grid = table()
      .td('r', 'price', 1)
      .td('r', 'b', (cell) => cell.row.value('prise'));
    expect(refusal(() => grid.render()).message).toMatch(
      /at row "r", column "b".*Did you mean "price"/,
    );
  });
});
