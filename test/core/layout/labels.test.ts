import { fromRecords, query, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/read';

describe('headers from labels', () => {
  const person = { id: 1, info: { name: 'A', address: { city: 'B', zip: 'C' } } };

  it('makes a band as deep as the tree', () => {
    expect(sketch(fromRecords([person], { labels: (_, path) => path.at(-1) }), 'head')).toBe(
      'id(r3) | info(c3) / name(r2) | address(c2) / city | zip',
    );
  });

  it('shrinks a group with its leaves, and drops a header row that none needs', () => {
    const grid = query(fromRecords([person]));
    expect(sketch(grid.omit(['info.address.zip']), 'head')).toBe(
      'Id(r3) | Info(c2) / Name(r2) | Address / City',
    );
    expect(sketch(grid.omit(['info.address']), 'head')).toBe('Id(r2) | Info / Name');
    expect(sketch(grid.omit(['info']), 'head')).toBe('Id');
  });

  it('leaves a blank for a column without a label', () => {
    const grid = table().cols([
      { name: 'g', label: 'G', children: [{ name: 'a', label: 'a' }, 'b'] },
      'c',
    ]);
    expect(sketch(grid)).toBe('G(c2) | (r2) / a |');
  });
});
