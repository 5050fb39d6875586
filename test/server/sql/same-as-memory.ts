import fc from 'fast-check';
import { fromAggregates, layout, pivot, toHtml } from 'spanwise';
import { expect, it } from 'vitest';
import { throughJson } from '../../support/through-json';

// The pivot in memory is the specification: an engine must give the same bytes.

const COLUMNS = {
  id: 'int',
  region: 'text',
  'a"; --': 'text',
  size: 'int',
  serial: 'bigint',
  day: 'date',
  at: 'moment',
  stamp: 'text',
  units: 'int',
  price: 'decimal',
  large: 'bigint',
  share: 'float',
  note: 'text',
  weight: 'int',
};

const orNull = (arbitrary) => fc.option(arbitrary, { freq: 6 });
const oneOf = (...values) => fc.constantFrom(...values);
const HOUR = 3_600_000;
/** Around the turns of years, ISO years, quarters and months, and changes of the clocks. */
const TURNS = ['2020-12-31', '2021-01-04', '2021-03-28', '2021-04-01', '2020-11-01', '2021-07-01'];
const moment = fc
  .tuple(oneOf(...TURNS), fc.integer({ min: -60, max: 60 }))
  .map(([day, halves]) => new Date(Date.parse(day) + (halves * HOUR) / 2));

function recordsOf({ dialect }) {
  // SQLite has no decimals, and refuses a sum past 64 bits.
  const long = dialect === 'sqlite' ? 10n ** 17n : 9n * 10n ** 18n;
  const cents = dialect === 'sqlite' ? [] : [fc.bigInt(-(10n ** 21n), 10n ** 21n)];
  const decimal = (units) =>
    dialect === 'sqlite'
      ? Number(units) / 4
      : `${units / 100n}.${`${units}`.slice(-2).replace('-', '').padStart(2, '0')}`;
  const record = fc.record({
    region: orNull(oneOf('', 'East', "O'Brien", 'West', 'ünï \\ ? $1')),
    'a"; --': orNull(oneOf('x', 'y', 'z.z', 'zz')),
    size: orNull(oneOf(-1, 0, 2, 10)),
    serial: orNull(oneOf(7, 9007199254740992n, 9007199254740993n)),
    day: orNull(moment.map((date) => date.toISOString().slice(0, 10))),
    at: orNull(moment),
    // MySQL reads no zone in text.
    stamp: orNull(
      fc
        .tuple(moment, dialect === 'mysql' ? oneOf('') : oneOf('', 'Z', '+05:30'))
        .map(([date, zone]) => date.toISOString().slice(0, 19) + zone),
    ),
    units: orNull(fc.integer({ min: -5, max: 20 })),
    price: orNull(fc.oneof(fc.bigInt(-500n, 99_999n), ...cents).map(decimal)),
    large: orNull(fc.bigInt(-long, long)),
    share: orNull(oneOf(0.25, -1.5, 3, 1024.125, Number.NaN)),
    note: orNull(oneOf('', ' ', '\t', 'apple', 'fig', 'pear')),
  });
  return fc.array(record, { maxLength: 28, size: 'max' }).map((records) =>
    // No two sets of records have the same sum, least or largest of these weights.
    records.map((one, id) => ({ ...one, id, weight: 2 ** ((id * 11) % 29) })),
  );
}

const ALL = ['sum', 'mean', 'median', 'min', 'max', 'count', 'countDistinct'];
const SHOWN = [
  'shareOfRow',
  'shareOfCol',
  'shareOfTotal',
  'shareOfParent',
  'runningTotal',
  'previous',
  'change',
];
const maybe = (arbitrary, freq = 2) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: freq }, { arbitrary, weight: 1 });

const key = fc
  .tuple(
    fc.oneof(
      fc.record({
        field: oneOf('region', 'a"; --', 'size', 'serial', 'day', 'share'),
        order: maybe(oneOf('asc', 'desc')),
      }),
      oneOf({ field: 'region', order: ['West', 'North'], keepEmpty: true }),
      fc.record({
        field: oneOf('day', 'at', 'at', 'stamp'),
        by: oneOf('year', 'quarter', 'month', 'week', 'day'),
        yearStart: maybe(oneOf(2, 4, 12)),
        weekStart: maybe(oneOf('sunday', 'saturday', 'tuesday'), 1),
        keepEmpty: maybe(oneOf(true)),
      }),
    ),
    maybe(oneOf(1, 2), 3),
  )
  .map(([spec, top]) => ({
    ...spec,
    top,
    keepEmpty: spec.by && (top || /day|week/.test(spec.by)) ? undefined : spec.keepEmpty,
  }));

const value = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      field: oneOf('units', 'price', 'large', 'share'),
      aggregate: oneOf(...ALL),
    }),
  },
  fc.record({ field: oneOf('units'), aggregate: oneOf(...ALL), showAs: oneOf(...SHOWN) }),
  fc.record({ field: oneOf('note', 'day'), aggregate: oneOf(...ALL.slice(3)) }),
  fc.record({ field: oneOf('region', 'at'), aggregate: oneOf('count', 'countDistinct') }),
  oneOf({}),
);

const options = fc
  .record({
    rows: fc.array(key, { maxLength: 2 }),
    cols: fc.array(key, { maxLength: 2 }),
    values: fc.array(value, { minLength: 1, maxLength: 3 }),
    rankBy: oneOf('sum', 'min', 'max', 'mean', 'median'),
    totals: oneOf(true, true, false),
    subtotals: fc.boolean(),
    outline: maybe(oneOf(true)),
    valuesOn: maybe(oneOf('rows')),
    numberFormat: maybe(oneOf({ maximumFractionDigits: 4 })),
    timeZone: maybe(oneOf('Europe/Oslo', 'America/Los_Angeles', 'Asia/Kolkata'), 1),
  })
  .map(({ rankBy, ...rest }) => {
    // Among keys that tie for `top`, a database has no first record to go by.
    const hasTop = [...rest.rows, ...rest.cols].some(({ top }) => top);
    const first = hasTop ? [{ field: 'weight', aggregate: rankBy }] : [];
    return { ...rest, values: [...first, ...rest.values] };
  });

/** A rule that notes each cell's view. */
function cellsOf(make, given) {
  const cells = [];
  const rules = [{ when: (cell) => !cells.push(cell), className: 'seen' }];
  layout(make({ ...given, rules }));
  return cells.filter((cell) => !cell.header);
}

export function testSameAsMemory(engineOf, runs) {
  const SEED = Number(process.env.SEED ?? 22);
  const check = (numRuns, test) =>
    fc.assert(
      fc.asyncProperty(
        recordsOf(engineOf()),
        fc.array(options, { minLength: 4, maxLength: 4 }),
        async (records, list) => {
          await engineOf().create('random', COLUMNS, records);
          for (const given of list)
            await test(engineOf().source({ from: 'random' }), records, given);
        },
      ),
      { seed: SEED, numRuns: Math.ceil(numRuns / 4), endOnFailure: true },
    );
  const lines = (grid) => toHtml(grid).split(/(?=<tr)/);

  it('shows what pivot shows for random records and options', () =>
    check(runs, async (source, records, given) => {
      const rows = await source.aggregates(given);
      expect(throughJson(rows)).toStrictEqual(rows);
      expect(lines(fromAggregates(throughJson(rows), given)), JSON.stringify(given)).toEqual(
        lines(pivot(records, given)),
      );
    }));

  it('fetches the records that pivot has behind a cell', () =>
    check(runs / 6, async (source, records, given) => {
      const rows = await source.aggregates(given);
      const ours = cellsOf((all) => fromAggregates(rows, all), given);
      const filled = cellsOf((all) => pivot(records, all), given)
        .map((cell, index) => [cell.records.map(({ id }) => id), index])
        .filter(([ids]) => ids.length);
      for (const [ids, index] of [filled[0], filled[filled.length >> 1], filled.at(-1)].filter(
        Boolean,
      )) {
        const found = await source.drill(given, throughJson(ours[index].records));
        const sorted = found.records.map(({ id }) => id).sort((a, b) => a - b);
        expect(sorted, JSON.stringify(given)).toEqual(ids);
      }
    }));
}
