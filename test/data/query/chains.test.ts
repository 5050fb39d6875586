import fc from 'fast-check';
import { query } from 'spanwise';
import { expect, it } from 'vitest';
import { SEEDED } from '../../support/tables';
import { cellAt, nameOf, shownOf } from './chains/model';
import { read } from './chains/read';
import { STEPS } from './chains/steps';
import { anyTable, make } from './chains/tables';

// Random chains of all queries over random tables, against a naive model. A feature joins in through
// the kinds of table in chains/tables.ts, or the steps in chains/steps.ts.
// To hunt for longer, set CHAINS to a number of runs and SEED to any number.

const { CHAINS = 200, SEED = SEEDED.seed } = process.env;
const COMBINING = ['join', 'union'];

const stepOf = (names, more) =>
  fc.record({
    name: fc.constantFrom(...names),
    picks: fc.array(fc.nat(59), { minLength: 7, maxLength: 7 }),
    ...more,
  });
const simple = stepOf(Object.keys(STEPS).filter((name) => !COMBINING.includes(name)));
const chainOf = (step, length) => fc.record({ table: anyTable, steps: fc.array(step, length) });
const combining = stepOf(COMBINING, { other: chainOf(simple, { maxLength: 2 }) });
const chain = chainOf(fc.oneof(simple, simple, combining, stepOf(['transpose'])), {
  maxLength: 6,
  size: 'max',
});

const isDetail = (name) => /:detail/.test(name);
const rounded = (shown) => {
  const text = `${shown ?? ''}`;
  const [, mark] = /^-?\d+([.,])\d{5,}(e-\d+)?$/.exec(text) ?? [];
  return mark ? `${+Number(text.replace(mark, '.')).toFixed(6)}`.replace('.', mark) : text;
};

/** Holds every line, cell and detail that a query shows to the model. */
function expectModel(seen, model) {
  const keyOf = (section, name) => `${section} ${name}`;
  const rows = new Map(shownOf(model.rows).map((row) => [keyOf(row.section, nameOf(row)), row]));
  const cols = new Map(shownOf(model.cols).map((col) => [nameOf(col), col]));
  // The blank heading of a group goes by the name of that group.
  const isHeading = ({ name, section }) =>
    !rows.has(keyOf(section, name)) && model.rows.some((row) => nameOf(row).startsWith(`${name}.`));
  const seenRows = seen.rows.filter((row) => !isHeading(row));
  expect(seenRows.map(({ section, name }) => keyOf(section, name)).sort()).toEqual(
    [...rows.keys()].sort(),
  );
  expect(seen.cols.filter((name) => !isDetail(name)).sort()).toEqual([...cols.keys()].sort());

  const [actual, expected] = [{}, {}];
  for (const { section, name, cells, details } of seenRows) {
    const row = rows.get(keyOf(section, name));
    if (model.wasTurned) expect(row.details).toEqual(expect.arrayContaining(details));
    else expect(details).toEqual(row.details);
    seen.cols.forEach((colName, x) => {
      const { content, attributes } = cells[x];
      if (isDetail(colName)) {
        if (content)
          expect(cols.get(seen.cols[x - 1]).details).toEqual(
            expect.arrayContaining([content].flat(9)),
          );
        return;
      }
      const cell = cellAt(model, row, cols.get(colName));
      const slot = `${section} ${name} × ${colName}`;
      actual[slot] = rounded(content) + (/\bbig\b/.test(attributes.className) ? ' big' : '');
      expected[slot] = rounded(cell?.text()) + (cell?.className?.() ? ' big' : '');
    });
  }
  expect(actual).toEqual(expected);
}

function run({ table, steps }, tags = { next: 0 }) {
  const { grid, model } = make(table, `t${tags.next++}`);
  let state = { query: query(grid), model };
  let [seen, last] = [read(state.query), undefined];
  expectModel(seen, model);
  for (const { name, picks, other } of steps) {
    const next = STEPS[name]({ ...state, seen, picks, last, other: () => run(other, tags) });
    if (!next) continue;
    const before = seen.rows.map((row) => `${row.section} ${row.name}`);
    [state, seen, last] = [next, read(next.query), name];
    expectModel(seen, next.model);
    const after = seen.rows.map((row) => `${row.section} ${row.name}`);
    if (next.keepsOrder) expect(after).toEqual(before.filter((row) => after.includes(row)));
  }
  return state;
}

it('shows after any chain of queries what a naive model of it does', { timeout: 600_000 }, () => {
  fc.assert(
    fc.property(chain, (one) => void run(one)),
    { seed: Number(SEED), numRuns: Number(CHAINS) },
  );
});
