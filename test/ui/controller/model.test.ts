// Random actions, with replies that come late, fail or overtake each other, against each row model.

import fc from 'fast-check';
import { requestFor } from 'spanwise';
import { expect, it } from 'vitest';
import { answer, heldSource } from '../../support/backend';
import { headless } from '../../support/controller';

const REGIONS = ['North', 'South', 'West'];
const all = Array.from({ length: 17 }, (_, id) => ({
  id: `r${id}`,
  region: REGIONS[(id * id + (id >> 1)) % 3],
  note: ['red', 'north wind', 'blue'][id % 3],
  // Each set of records has its own sum.
  sold: 2 ** ((id * 7) % 17),
}));
const cols = ['id', 'note', { name: 'sold', total: 'sum', filter: 'range' }];
const SIZE = 4;
const sum = (records) => records.reduce((total, { sold }) => total + sold, 0);

/** What a table must show in a state. A page that an app fetches counts no subtotals. */
function expected({ filter, min, direction, folded, page, isGrouped, hidesNote }, countsSubtotals) {
  const textOf = (one) => `${one.id} ${hidesNote ? '' : one.note} ${isGrouped ? one.region : ''}`;
  const found = all
    .filter((one) => textOf(one).toLowerCase().includes(filter) && one.sold >= min)
    .sort((a, b) => (a.sold - b.sold) * { asc: 1, desc: -1, none: 0 }[direction]);
  const groups = [...new Set(all.map(({ region }) => region))]
    .map((region) => found.filter((one) => one.region === region))
    .filter(({ length }) => length);
  const rows = !isGrouped
    ? found.map(({ id }) => id)
    : groups.flatMap((members) => [
        ...(folded.includes(members[0].region) ? [] : members.map(({ id }) => id)),
        ...(countsSubtotals ? [`${sum(members)}`] : []),
      ]);
  const index = Math.min(page, Math.max(Math.ceil(rows.length / SIZE) - 1, 0));
  return {
    index,
    rows: rows.slice(index * SIZE, (index + 1) * SIZE),
    total: `${sum(found) || ''}`,
  };
}

function shown(table, countsSubtotals) {
  const rows = table.rows().flatMap((cells) => {
    if (!cells.includes('Subtotal')) return cells.find((text) => /^r\d+$/.test(text)) ?? [];
    return countsSubtotals ? cells.at(-1) : [];
  });
  return { rows, total: table.rows('foot')[0].at(-1).replace(/^0$/, '') };
}

const pick = fc.constantFrom;
const changes = fc.oneof(
  fc.record({ filter: pick('', 'north', 'red', 'nothing'), page: pick(0) }),
  fc.record({ min: pick(0, 64, 5000), page: pick(0) }),
  fc.record({ direction: pick('asc', 'desc', 'none') }),
  fc.record({ page: fc.nat(6) }),
  fc.record({ folded: fc.subarray(REGIONS), page: pick(0) }),
  fc.record({ hidesNote: fc.boolean(), page: pick(0) }),
  fc.record({ isGrouped: fc.boolean(), page: pick(0) }),
);
const steps = fc.array(
  fc.oneof(
    fc.record({ changes: fc.array(changes, { minLength: 1, maxLength: 3 }) }),
    fc.record({ call: fc.nat(), outcome: pick('whole', 'whole', 'short', 'failed') }),
    fc.record({ retries: pick(true) }),
    fc.record({ reloads: pick(true) }),
  ),
  { maxLength: 25, size: 'max' },
);

function toChange({ filter, min, direction, folded, page, hidesNote }) {
  const parts = {
    filter,
    page,
    foldedRows: folded,
    colFilters: min === undefined ? min : { sold: { min } },
    sort: direction && (direction === 'none' ? [] : [{ col: 'sold', direction }]),
    hiddenCols: hidesNote === undefined ? hidesNote : hidesNote ? ['note'] : [],
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part !== undefined));
}

/** An app that fetches each page by the state, keeps the old one meanwhile, and drops outdated replies. */
function fetchingApp(source) {
  let [wanted, props] = [undefined, { data: [], rowCount: 0 }];
  const load = (request) => {
    props = { ...props, loading: true, error: undefined };
    const settle = (change) => {
      if (request === wanted) props = { ...props, loading: false, ...change };
    };
    source(request, new AbortController().signal).then(
      ({ records, count, totals }) => settle({ data: records, rowCount: count, totals }),
      (error) => settle({ error, onRetry: () => load(wanted) }),
    );
  };
  return (state, groupBy) => {
    const request = requestFor({ cols, pageSize: SIZE, state, groupBy, subtotals: false });
    if (JSON.stringify(request) !== JSON.stringify(wanted)) {
      wanted = request;
      load(request);
    }
    return props;
  };
}

it.each(['local', 'page', 'source'])('never shows a mix of two states: %s', async (kind) => {
  const countsSubtotals = kind !== 'page';
  let [fresh, stale] = [0, 0];
  const run = async (steps) => {
    const { source, calls } = heldSource(all);
    const app = fetchingApp(source);
    let model = { filter: '', min: 0, direction: 'none', folded: [], page: 0 };
    let state = {};
    const propsNow = () => {
      const groupBy = model.isGrouped ? 'region' : undefined;
      return {
        groupBy,
        ...{
          local: () => ({ data: all }),
          source: () => ({ source }),
          page: () => app(state, groupBy),
        }[kind](),
      };
    };
    const onStateChange = (next) => {
      state = next;
    };
    const table = headless({ cols, pageSize: SIZE, onStateChange, ...propsNow() });
    const history = [];
    const check = async () => {
      table.render(propsNow());
      await new Promise((resolve) => setImmediate(resolve));
      // The table may turn back from a page past the end, which the app then fetches.
      table.render(propsNow()).render(propsNow());
      const { index, ...wanted } = expected(model, countsSubtotals);
      const { isStale, isLoading, error } = table.snapshot.rows.status;
      history.push(model);
      if (kind === 'source') expect(!isStale || isLoading || !!error).toBe(true);
      if (isStale) {
        stale++;
        // The rows and the total are those of one earlier state. An app's page is regrouped in the browser.
        const comparable = ({ rows, total }) => [kind === 'page' ? rows.toSorted() : rows, total];
        const now = shown(table, countsSubtotals);
        const earlier = history.map((one) => comparable(expected(one, countsSubtotals)));
        if (now.rows.length) expect(earlier).toContainEqual(comparable(now));
      } else {
        fresh++;
        expect([shown(table, countsSubtotals), table.view.state.page]).toEqual([wanted, index]);
      }
      model = { ...model, page: table.view.state.page };
      return isStale;
    };

    await check();
    for (const step of steps) {
      for (const change of step.changes ?? []) {
        // An app's page is folded in the browser, which this model leaves out.
        if (change.folded && kind === 'page') continue;
        model = { ...model, ...change };
        table.view.update(toChange(change));
      }
      const open = calls.filter(({ done }) => !done);
      const call = open[step.call % open.length];
      if (step.outcome === 'failed') call?.fail(new Error());
      else if (step.outcome === 'short' && kind === 'source')
        call?.reply(answer(all, { ...call.request, end: call.request.start + 1 }));
      else call?.reply();
      if (step.reloads) table.view.reload();
      if (step.retries) table.snapshot.rows.status.retry?.();
      await check();
    }
    for (let round = 0; await check(); round++) {
      expect(round).toBeLessThan(5);
      if (table.snapshot.rows.status.error) table.snapshot.rows.status.retry();
      for (const call of calls.filter(({ done }) => !done)) call.reply(answer(all, call.request));
    }
  };
  await fc.assert(fc.asyncProperty(steps, run), {
    seed: 30,
    numRuns: Number(process.env.RUNS ?? 60),
  });
  expect([fresh > 50, stale > 50]).toEqual([true, kind !== 'local']);
});
