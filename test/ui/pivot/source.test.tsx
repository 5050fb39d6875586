import { requestFor } from 'spanwise/pivot';
import { expect, it } from 'vitest';
import { act, hydrate, mount, PivotTable, renderToString, StrictMode } from '#framework';
import { holdRequests } from '../../support/backend';
import { sketch } from '../../support/read';
import { byRegion, model, sales, show } from './screen';
import '../../support/quiet';

const keyOf = (sale, field) => (field === 'year' ? sale.day.slice(0, 4) : sale[field]);
const isIn = (sale, levels, keys) => keys.every((key, at) => keyOf(sale, levels[at].field) === key);

/** A server of sums, written from the manual alone. It sends all groups, open or not. */
function answer({ type, field, rows, cols, filters, start, end }) {
  if (type === 'members') {
    const keys = [...new Set(sales.map((sale) => keyOf(sale, field)))];
    return { keys, count: keys.length };
  }
  const left = sales.filter((sale) =>
    Object.entries(filters).every(([name, { not }]) => !not.includes(keyOf(sale, name))),
  );
  if (type === 'records') {
    const levels = [...rows, ...cols];
    const keys = levels.map(({ key }) => key);
    const found = left.filter((sale) => isIn(sale, levels, keys));
    return { records: found.slice(start, end), count: found.length };
  }
  const [down, across] = [rows, cols].map((levels) => {
    const paths = left.flatMap((sale) =>
      levels.map((_, at) => levels.slice(0, at + 1).map((level) => keyOf(sale, level.field))),
    );
    return [...new Set([[], ...paths].map(JSON.stringify))].map((id) => ({ keys: JSON.parse(id) }));
  });
  const cells = down.flatMap((row, y) =>
    across.flatMap((col, x) => {
      const found = left.filter((sale) => isIn(sale, rows, row.keys) && isIn(sale, cols, col.keys));
      return found.length ? [[y, x, found.reduce((sum, { revenue }) => sum + revenue, 0)]] : [];
    }),
  );
  return { rows: down, cols: across, cells };
}

/** A held source whose `reply` and `fail` end the latest request, and wait for the render. */
function held() {
  const { source, calls } = holdRequests(answer);
  const end = (how) =>
    act(async () => {
      how();
      await new Promise((done) => setTimeout(done));
    });
  return {
    source,
    calls,
    reply: (call = calls.at(-1), value?) => end(() => call.reply(value)),
    fail: (error) => end(() => calls.at(-1).fail(error)),
  };
}

const CLOSED = 'North | 10 | 60 | 70 / South | 100 | 230 | 330';

it('keeps the old view while a new one loads, and drops a late reply', async () => {
  const { source, calls, reply } = held();
  const { click, body, all } = show({ source });
  expect(body()).toContain('Loading');
  await reply();
  click('Swap rows and columns');
  expect([body(), all('[aria-busy=true]').length]).toEqual([CLOSED, 1]);
  click('Region', 'Remove');
  await reply();
  await reply(calls[1]);
  expect(body()).toBe('2025 | 100 | 10 | | | 110 / 2026 | | 20 | 40 | 230 | 290');
  expect([calls[1].signal.aborted, all('[aria-busy=true]')]).toEqual([true, []]);
});

it('offers to repeat a failed or damaged reply, but not a refused request', async () => {
  const { source, reply, fail } = held();
  const { click, body, texts, find } = show({ source });
  await fail(new Error('Offline'));
  expect(texts('[role=alert]').join()).toContain('could not be loaded');
  click('Try again');
  await reply(undefined, { rows: [{ keys: [] }], cols: [{ keys: [] }], cells: [[0, 7, 1]] });
  click('Try again');
  await reply();
  expect([body(), texts('[role=alert]').join('')]).toEqual([CLOSED, '']);
  click('North');
  await fail(Object.assign(new Error('Too large'), { code: 'invalid-request' }));
  expect(texts('[role=alert]').join()).toContain('Close some groups');
  expect([body(), find('Try again')]).toEqual([CLOSED, undefined]);
});

it('fetches again for a sourceKey or a reload, and not for a new function', async () => {
  const { source, calls, reply } = held();
  const { rerender, view } = show({ source });
  await reply();
  rerender({ source: (...given) => source(...given), values: structuredClone(model.values) });
  expect(calls).toHaveLength(1);
  rerender({ sourceKey: 'other' });
  await reply();
  act(() => view().reload());
  expect(calls).toHaveLength(3);
});

it('asks once for a filter on a field with any name', async () => {
  const { source, calls, reply } = held();
  const propsOf = () => ({
    fields: [...model.fields, 'ref'],
    values: [{ field: 'revenue', render: (_, { text }) => text }],
    state: { filters: { ref: { not: ['x'] } } },
  });
  const { rerender, body } = show({ source, ...propsOf() });
  await reply();
  rerender(propsOf());
  expect([calls.length, body()]).toEqual([1, CLOSED]);
});

it('does not offer the matches of an earlier search when a later one has failed', async () => {
  const { source, calls, reply, fail } = held();
  const { click, type, find } = show({ source });
  await reply();
  click('Product', 'Move to Filters');
  await reply(undefined, { keys: ['Chairs'], count: 5000 });
  const search = async (text) => {
    type('Search', text);
    await expect.poll(() => calls.at(-1).request.words).toEqual([text]);
  };
  await search('des');
  await reply(undefined, { keys: ['Desks'], count: 1 });
  expect(find('Only these').getAttribute('aria-disabled')).not.toBe('true');
  await search('lamp');
  await fail(new Error('Offline'));
  expect(find('Only these').getAttribute('aria-disabled')).toBe('true');
});

it('lists the members of a filter, and the records of a cell under it', async () => {
  const { source, calls, reply } = held();
  const { click, body, all, rerender } = show({ source });
  await reply();
  click('Product', 'Move to Filters');
  await reply();
  click('Desks', 'Done');
  await reply();
  expect(body()).toBe('North | 10 | 40 | 50 / South | | 230 | 230');
  click('40');
  await reply();
  expect(sketch(all('dialog')[0], 'body')).toBe('North | Umeå | Chairs | 2026-07-01 | 40');
  rerender({ sourceKey: 'other' });
  await reply();
  expect(calls.slice(-2).map(({ request }) => request.type)).toEqual(['view', 'records']);
});

it('loads in strict mode, and aborts its request when it is removed', async () => {
  const { source, calls, reply } = held();
  const table = (state) => (
    <StrictMode>
      <PivotTable {...model} source={source} state={state} />
    </StrictMode>
  );
  const { container, rerender } = mount(table(byRegion));
  await reply();
  expect(sketch(container, 'body')).toBe(CLOSED);
  rerender(table({ rows: ['city'] }));
  rerender(null);
  expect(calls.at(-1).signal.aborted).toBe(true);
});

it('renders a firstReply on a server, and hydrates without a request', () => {
  const { source, calls } = held();
  const props = { ...model, defaultState: byRegion };
  const table = <PivotTable {...props} source={source} firstReply={answer(requestFor(props))} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(table);
  expect(sketch(container, 'body')).toBe(CLOSED);
  hydrate(table, container);
  expect([sketch(container, 'body'), calls]).toEqual([CLOSED, []]);
});

// An old client must work with a new server, so this request may never change.
it('sends the first format of a request', () => {
  const state = {
    ...byRegion,
    filters: { product: { not: ['Desks'] } },
    open: [{ region: 'North' }],
    sort: { keys: { year: '2026' }, value: 'revenue', direction: 'desc' },
  };
  const first = { limit: 1000, order: 'asc' };
  expect(requestFor({ ...model, state, timeZone: 'Europe/Oslo' })).toEqual({
    type: 'view',
    rows: [
      { field: 'region', ...first },
      { field: 'city', within: [['North']], ...first },
    ],
    cols: [{ field: 'year', ...first }],
    values: ['revenue'],
    filters: state.filters,
    sort: { col: ['2026'], value: 'revenue', direction: 'desc' },
    timeZone: 'Europe/Oslo',
  });
});
