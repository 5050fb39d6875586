import { describe, expect, it } from 'vitest';
import { accounts, start } from '../../../test/support/start';
import '../../../test/support/quiet';

it('shows a match within a folded parent, and leaves the stored fold as it is', () => {
  const foldedRows = ['Assets', 'Debts'];
  const table = start({
    ...accounts,
    foldable: true,
    filterable: true,
    defaultState: { foldedRows },
  });
  table.type('cash');
  expect([table.body(), table.find('Assets').getAttribute('aria-expanded')]).toEqual([
    'Assets | / Cash | 5',
    'true',
  ]);
  table.click('Assets');
  expect(table.body()).toBe('Assets |');
  table.type('stock');
  expect(table.body()).toBe('Assets | / Stock | 7');
  table.type('');
  expect([table.body(), table.view().state.foldedRows]).toEqual(['Assets | / Debts |', foldedRows]);
});

describe('groups with dots in their names', () => {
  const data = [
    { id: 'p', a: '1.5', b: 'x' },
    { id: 'q', a: '1', b: '5' },
    { id: 'r', a: 'St. Louis', b: 'y' },
  ];
  const grouped = (foldedRows) =>
    start({
      data,
      cols: ['id'],
      groupBy: ['a', 'b'],
      foldable: true,
      defaultState: { foldedRows },
    });
  const shown = (table) =>
    table
      .body()
      .match(/\b[pqr]\b/g)
      .join('');

  it.each([
    ['1.5', 'qr', '1\\.5'],
    ['5', 'pr', '1.5'],
    ['St. Louis', 'pq', 'St. Louis'],
  ])('folds %s alone', (label, left, name) => {
    const table = grouped([]);
    table.click(label);
    expect([shown(table), table.view().state.foldedRows]).toEqual([left, [name]]);
    expect(shown(grouped([name]))).toBe(left);
  });

  it('opens a group that was stored under its exact name', () => {
    const table = grouped(['St\\. Louis']);
    expect(shown(table)).toBe('pq');
    table.click('St. Louis');
    expect([shown(table), table.view().state.foldedRows]).toEqual(['pqr', []]);
  });
});
