import { requestFor } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { VisibleBlocks } from '../../../../src/ui/rows/source/visible-blocks';
import { answer } from '../../../support/backend';
import { headless } from '../../../support/controller';

const virtual = {
  name: 'virtualizing',
  virtual: { trackBlocks: (onChange) => new VisibleBlocks(onChange) },
  create: () => ({}),
};
const all = Array.from({ length: 120 }, (_, id) => ({ id, region: id < 40 ? 'N' : 'S', sold: 1 }));
const cols = ['id', { name: 'sold', total: 'sum' }, { name: 'region', filter: 'select' }];
const open = (source, props?) => headless({ source, cols, pageSize: 50, ...props }).settle();
const idsOf = (records) => records.map(({ id }) => id);
const upTo = (end, start = 0) => Array.from({ length: end - start }, (_, at) => start + at);

it.each([
  ['totals is an object', { totals: { sold: 1 } }],
  ['totals\\[0\\] is null', { totals: [null] }],
  ['a total is an object', { totals: [{ sold: { sum: 1 } }] }],
  ['groups\\[0\\].keys is undefined', { groups: [{ start: 0, size: 41 }] }],
  ['groups\\[0\\].size is undefined', { groups: [{ keys: ['N'], start: 0 }] }],
  ['a key of groups\\[0\\] is an object', { groups: [{ keys: [{}], start: 0, size: 1 }] }],
  ['its groups hold 0', { groups: [] }],
  ['needs groups', { groups: undefined }],
  ['the rowKey of records\\[0\\] is undefined', { records: [{ sold: 1 }] }],
  ['records\\[0\\] is a list', { records: [[1]] }],
  ['"x" is no date', { records: [{ id: 1, sold: { date: 'x' } }] }],
  ['choices.region is "N"', { choices: { region: 'N' } }],
  ['rowCount is "many"', { rowCount: 'many' }],
])('fails, with no crash, where %s', async (message, damage) => {
  const source = (request) => ({ ...answer(all, request), ...damage });
  const firstReply = source(requestFor({ cols, groupBy: 'region' }));
  for (const props of [{}, { firstReply }]) {
    const { error, retry } = (await open(source, { groupBy: 'region', ...props })).snapshot.rows
      .status;
    expect([error.code, error.message, !!retry]).toEqual([
      'invalid-value',
      expect.stringMatching(message),
      true,
    ]);
  }
});

it.each([undefined, 'region'])(
  'fills a page from a server with a lower cap, grouped by %s',
  async (groupBy) => {
    const capped = (request) =>
      answer(all, { ...request, end: Math.min(request.end, request.start + 30) });
    const [whole, short] = [
      await open((request) => answer(all, request), { groupBy }),
      await open(capped, { groupBy }),
    ];
    expect(short.rows()).toHaveLength(50);
    expect([short.rows(), short.rows('foot')]).toEqual([whole.rows(), whole.rows('foot')]);
  },
);

it('does not show the first page of a source that ignores the range as every page', async () => {
  const table = await open(() => ({ records: all, count: 120 }), { defaultState: { page: 1 } });
  expect(table.snapshot.rows.status.error.message).toMatch('gave 120 records for a range of 50');
});

it.each([
  [120, 2],
  [100, 1],
  [1, 0],
  [0, 0],
])(
  'finds the last page of %i rows without a count, from a link far past it',
  async (length, page) => {
    let calls = 0;
    const source = ({ start, end }) => {
      calls++;
      return { records: all.slice(0, length).slice(start, end) };
    };
    const { view } = await open(source, { defaultState: { page: 99_999 } });
    expect([view.state.page, idsOf(view.records)]).toEqual([page, upTo(length, page * 50)]);
    expect(calls).toBeLessThan(22);
  },
);

it('keeps the groups of the old rows, and their true total, until the ungrouped ones have come', async () => {
  let isDown = false;
  const source = (request) => (isDown ? Promise.reject(new Error()) : answer(all, request));
  const table = await open(source, { groupBy: 'region' });
  const before = table.rows();
  isDown = true;
  await table.render({ groupBy: undefined }).settle();
  expect([table.rows(), table.rows('foot')[0].includes('120')]).toEqual([before, true]);
  expect(table.snapshot.rows.status.isStale).toBe(true);
});

it('shows no sum as the mean that is now wanted', async () => {
  const table = await open((request) => answer(all, request));
  table.render({ cols: ['id', { name: 'sold', total: 'median' }] });
  expect(table.rows('foot')).toEqual([['Total', '']]);
});

it.each([
  ['17 words', { filter: upTo(17).join(' ') }, false],
  ['a long word', { filter: 'x'.repeat(201) }, false],
  ['a NUL in a choice', { colFilters: { region: 'N\0' } }, false],
  ['16 words', { filter: upTo(16).join(' ') }, true],
  ['a backslash', { filter: '\\u0000' }, true],
])('offers to try again after a request with %s has failed', async (_, defaultState, canRetry) => {
  const table = await open(() => Promise.reject(new Error('400')), { defaultState });
  expect(!!table.snapshot.rows.status.retry).toBe(canRetry);
});

it('sends a NUL in a search as a space', async () => {
  const source = vi.fn((request) => answer(all, request));
  await open(source, { defaultState: { filter: 'a\0b' } });
  expect(source.mock.calls[0][0].words).toEqual(['a', 'b']);
});

describe('fetchAll', () => {
  /** Fetches from a list that `change` alters after each reply. */
  async function fetchWhile(change, { size = 2, count = true, hasKeys = true } = {}) {
    let [rows, replies] = [all.slice(1, 7), 0];
    const source = ({ start, end }) => {
      const reply = { records: rows.slice(start, end), count: count ? rows.length : undefined };
      if (end - start < 50) rows = change(rows, replies++) ?? rows;
      return reply;
    };
    return idsOf(
      await (await open(source, { rowKey: hasKeys ? 'id' : undefined })).view.fetchAll({ size }),
    );
  }

  const once = (change) => (rows, replies) => (replies ? rows : change(rows));

  describe.each([{}, { size: 1 }, { count: false }, { hasKeys: false }].map((one) => [one]))(
    'with %j',
    (options) => {
      it.each([
        ['a delete', (rows) => rows.slice(1), upTo(7, 2)],
        ['an insert', (rows) => [all[0], ...rows], upTo(7)],
        ['both, which keep the count', (rows) => [...rows.slice(1), all[7]], upTo(8, 2)],
      ])('loses and repeats no record through %s', async (_, change, wanted) => {
        expect(await fetchWhile(once(change), options)).toEqual(wanted);
      });
    },
  );

  it('rejects if the rows never rest', async () => {
    const rotate = ([first, ...rest]) => [...rest, first];
    await expect(fetchWhile(rotate)).rejects.toThrow('kept changing');
  });

  it('ends if the source ignores the range', async () => {
    const fetchFrom = async (reply, rowKey) =>
      (await open(() => reply, { rowKey })).view.fetchAll({ size: 2 });
    const records = all.slice(0, 3);
    expect(await fetchFrom({ records, count: 3 }, 'id')).toEqual(records);
    await expect(fetchFrom({ records }, 'id')).rejects.toThrow('ignores start and end');
    await expect(fetchFrom({ records: [{}, {}] })).rejects.toThrow('ignores start and end');
  });

  it('sends a cursor only to a source that gave one', async () => {
    const requests = [];
    const source = (request) => {
      const records = all.slice(request.after ?? 0, 5).slice(0, request.end - request.start);
      requests.push(request.after);
      return { records, next: records.length === 2 ? records[1].id + 1 : undefined };
    };
    expect(idsOf(await (await open(source)).view.fetchAll({ size: 2 }))).toEqual(upTo(5));
    expect(requests).toEqual([undefined, undefined, 2, 4]);
  });
});

it('searches the nested fields of the records that a new sourceKey stands for', async () => {
  const searched = [];
  const sourceOf = (place) => (request) => {
    searched.push(request.search);
    return { records: [{ id: 1, place }], count: 1 };
  };
  const props = { cols: ['place'], state: { filter: 'o' } };
  const table = await open(sourceOf({ city: 'Oslo' }), props);
  expect(searched.at(-1)).toEqual(['place.city']);
  await table.render({ source: sourceOf({ town: 'Bodø' }), sourceKey: 2 }).settle();
  expect(searched.at(-1)).toEqual(['place.town']);
});

it('fails if a source counts rows but gives none', async () => {
  const { error } = (await open(() => ({ records: [], count: 200 }))).snapshot.rows.status;
  expect(error.message).toMatch('counted 200 rows, but gave none');
});

it.each([new TypeError('offline'), Object.assign(new Error(), { status: 503 })])(
  'offers to try a long search again after %s',
  async (error) => {
    const defaultState = { filter: upTo(17).join(' ') };
    const { status } = (await open(() => Promise.reject(error), { defaultState })).snapshot.rows;
    expect([status.error, !!status.retry]).toEqual([error, true]);
  },
);

it('comes to rest in a virtual table although the count never does', async () => {
  let count = 5000;
  const source = ({ start, end }) => ({
    records: upTo(end, start).map((id) => ({ id })),
    count: ++count,
  });
  const table = headless({ source, cols: ['id'] }, virtual);
  (await table.settle()).snapshot.page.onScroll(90, 110);
  await vi.waitFor(async () => expect((await table.tick()).view.records).toHaveLength(200));
  expect([table.snapshot.rows.status.isLoading, count]).toEqual([false, 5003]);
});

describe('fetchAll on a live table', () => {
  it.each([120, undefined])('follows a cursor past a cap, with a count of %s', async (count) => {
    const source = ({ start, end, after = start }) => {
      const records = all.slice(after, after + Math.min(end - start, 30));
      return { records, count, next: after + records.length < 120 ? after + 30 : undefined };
    };
    expect(await (await open(source)).view.fetchAll()).toEqual(all);
  });

  it('goes by the current state, however old the view is', async () => {
    const table = await open((request) => answer(all, request));
    const { view } = table;
    view.update({ colFilters: { region: 'N' } });
    expect(await view.fetchAll()).toHaveLength(40);
    await table.settle();
    expect(await view.fetchAll()).toHaveLength(40);
  });

  it('fetches selected records again only if they are out of date', async () => {
    let sold = 1;
    const source = vi.fn((request) =>
      answer(
        all.map((one) => ({ ...one, sold })),
        request,
      ),
    );
    const table = await open(source, { defaultState: { selected: ['2', '70'] } });
    table.view.update({ page: 1 });
    const soldNow = async () =>
      (await (await table.settle()).view.fetchAll({ selected: true })).map((one) => one.sold);
    expect([await soldNow(), source.mock.calls.length]).toEqual([[1, 1], 2]);
    sold = 2;
    table.view.reload();
    expect(await soldNow()).toEqual([2, 2]);
  });
});

it('keeps the totals of a virtual table when a later block has some unasked', async () => {
  const source = ({ start, end }) => ({
    records: all.slice(start, end),
    count: 120,
    totals: [{ sold: 120 }],
  });
  const table = headless({ source, cols }, virtual);
  (await table.settle()).snapshot.page.onScroll(90, 110);
  await vi.waitFor(async () => expect((await table.tick()).view.records).toHaveLength(120));
  expect(table.rows('foot')[0]).toContain('120');
});

it('does not believe a count that the records exceed', async () => {
  const table = await open(({ start, end }) => ({ records: all.slice(start, end), count: 3 }));
  expect([table.snapshot.page.recordCount, table.view.pages]).toEqual([undefined, 2]);
  expect(await table.view.fetchAll({ size: 50 })).toEqual(all);
});
