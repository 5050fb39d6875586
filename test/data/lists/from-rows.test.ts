import { fromRows, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal, sketch, sketchOf } from '../../support/read';

describe('fromRows', () => {
  it('takes a value, a list, or ragged lists', () => {
    expect([0, ['a', 'b'], [[1], [2, 3], 4], []].map((data) => sketch(fromRows(data)))).toEqual([
      '0',
      'a | b',
      '1 | / 2 | 3 / 4 |',
      '',
    ]);
  });

  it('takes several head and foot rows, row headers and a caption', () => {
    const grid = fromRows([[1, 2]], {
      head: [
        ['A', 'B'],
        ['a', 'b'],
      ],
      foot: [3, 4],
      rowHeaders: ['one'],
      caption: 'C',
    });
    expect(sketch(grid)).toBe('(r2) | A | B / a | b / one | 1 | 2 / | 3 | 4');
    expect(toHtml(grid)).toContain('<caption>C</caption>');
  });

  it('takes the head and foot from the data by count', () => {
    const grid = fromRows(
      [
        ['x', 'y'],
        ['a', 1],
        ['sum', 1],
      ],
      { head: 1, foot: 1, rowHeaders: true },
    );
    expect(['head', 'body', 'foot'].map((part) => sketchOf('scope', grid, part))).toEqual([
      'col | col',
      'row | -',
      'row | -',
    ]);
  });

  it('refuses more values than declared columns', () => {
    expect(refusal(() => fromRows([[1], [1, 2]], { cols: ['a'] })).message).toContain(
      'Row 1 of the body has 2 values for 1 columns',
    );
  });
});
