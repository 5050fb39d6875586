import { expect, it } from 'vitest';
import { headlessPivot, valuesOf } from '../../support/pivots';

const COUNT = 160_000;

/** A table by `half`, of records whose `id` counts its reads. */
async function open(lastId = COUNT - 1) {
  const reads = { count: 0 };
  const data = Array.from({ length: COUNT }, (_, at) => ({
    half: at % 2,
    get id() {
      reads.count++;
      return at < COUNT - 1 ? at : lastId;
    },
  }));
  const table = headlessPivot({
    data,
    fields: ['half', 'id'],
    values: [],
    defaultState: { rows: ['half'] },
  });
  await table.settle();
  const rowsOf = ({ grid }) => valuesOf(grid).rows;
  return { ...table, reads, rowsOf, arrange: (rows) => table.controller.act(() => ({ rows })) };
}

it('reads a field with very many members in several tasks, and keeps the old table meanwhile', async () => {
  const { render, settle, reads, rowsOf, arrange } = await open();
  arrange(['id']);
  const { table } = render();
  expect([table.isLoading, rowsOf(table.value).length]).toEqual([true, 3]);
  expect(reads.count).toBeLessThan(COUNT / 2);
  expect(rowsOf(await settle()).slice(-3)).toEqual([
    ['999', 1],
    ['more', undefined],
    ['total', COUNT],
  ]);
  expect(reads.count).toBe(COUNT);
});

it('stops reading when the reader takes the field back', async () => {
  const { render, reads, arrange } = await open();
  arrange(['id']);
  render();
  arrange([]);
  expect(render().table.isLoading).toBe(false);
  const before = reads.count;
  await new Promise((done) => setTimeout(done, 20));
  expect(reads.count).toBe(before);
});

it('reports a bad record that a later task finds', async () => {
  const { settle, arrange } = await open({});
  arrange(['id']);
  await expect(settle()).rejects.toThrow(`the field "id" of record ${COUNT - 1}`);
});

it('has such a field whole in a first view', () => {
  const data = Array.from({ length: COUNT }, (_, id) => ({ id }));
  const { table } = headlessPivot({ data, defaultState: { rows: ['id'] } }).render();
  expect(valuesOf(table.value.grid).rows.at(-1)).toEqual(['total', COUNT]);
});
