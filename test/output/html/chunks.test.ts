import { fromRecords, toHtml, toHtmlChunks, toHtmlRows } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { sketch } from '../../support/read';

const record = (n) => ({ name: `<${n}>`, info: { n, half: n / 2 } });
const records = (length) => Array.from({ length }, (_, n) => record(n));

describe('toHtmlChunks', () => {
  it('yields the bytes of toHtml, and lays out rows only as they are asked for', () => {
    const field = vi.fn((row) => row.name);
    const grid = fromRecords(records(5000), { cols: [{ name: 'name', field }] });
    toHtmlChunks(grid).next();
    expect(field.mock.calls.length).toBeLessThan(1000);
    const chunks = [...toHtmlChunks(grid)];
    expect(chunks.length).toBeGreaterThan(5);
    expect(chunks.join('')).toBe(toHtml(grid));
  });
});

describe('toHtmlRows', () => {
  const grid = fromRecords(
    [1, 2, 3, 4].map((n) => ({ group: n < 4 ? 'A' : 'B', n })),
    { groupBy: 'group', stripes: true },
  );

  it('renders rows alone, with spans clipped and their stripes from the whole table', () => {
    expect(toHtmlRows(grid, 1)).toBe('<tr class="even"><th scope="row">A</th><td>2</td></tr>');
    expect(sketch(`<table>${toHtmlRows(grid, 1, 9)}</table>`)).toBe('A(r2) | 2 / 3 / B | 4');
    expect(toHtmlRows(grid, 4)).toBe('');
  });
});
