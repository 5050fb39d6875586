import { fromRecords, matrix, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, refusal, sketch } from '../../support/read';

const cols = [
  { name: 'A', children: [{ name: 'a', children: [{ name: 'x' }, { name: 'y' }] }, { name: 'b' }] },
  { name: 'B' },
];
const rows = [{ name: 'R', children: [{ name: 'r1' }, { name: 'r2' }] }, { name: 'S' }];

describe('linkHeaders', () => {
  const headersOf = (source, part) => {
    const element = parse(source);
    const textOf = (id) => element.querySelector(`[id="${id}"]`).textContent;
    return sketch(element, part, (cell) =>
      cell.headers ? cell.headers.split(' ').map(textOf).join(' ') : '-',
    );
  };

  it('links each cell to the headers of every level', () => {
    const grid = matrix({ rows, cols, id: 't', linkHeaders: true, values: [['R', 'B', 1]] });
    expect(headersOf(grid, 'head')).toBe('-(r3c2) | -(c3) | -(r3) / A(c2) | A(r2) / A a | A a');
    expect(headersOf(grid, 'body')).toBe(
      '-(r2) | R | A a x R r1 | A a y R r1 | A b R r1 | B R r1 r2(r2) / R | A a x R r2 | A a y R r2 | A b R r2 / -(c2) | A a x S | A a y S | A b S | B S',
    );
  });

  it('lets a divider hold until the next one', () => {
    const grid = table({ id: 't', linkHeaders: true })
      .addColNames(['a', 'b'])
      .th(1, '', 'One')
      .td(2, 'a')
      .th(3, '', 'Two', { id: 'own' })
      .td(4, 'a');
    expect(headersOf(grid)).toBe('-(c2) / One | One / -(c2) / Two | Two');
    expect(grid.render()).toContain('headers="own"');
  });

  it('makes ids from the id of the table and from positions alone', () => {
    const ids = (id, record) =>
      [...parse(fromRecords([record], { id, linkHeaders: true })).querySelectorAll('th')].map(
        (header) => header.id,
      );
    expect(ids('t', { 'a b': 1, '"': 2 })).toEqual(['t-0-0-0', 't-0-0-1']);
    expect(ids('u', { x: 1 })).toEqual(['u-0-0-0']);
    expect(refusal(() => toHtml(fromRecords([{ a: 1 }], { linkHeaders: true }))).message).toContain(
      'needs an id',
    );
  });
});
