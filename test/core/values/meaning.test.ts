import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { DateTime } from 'luxon';
import moment from 'moment';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { fromRecords, pivot, query, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { refusal, rowsOf, sketch } from '../../support/read';
import { SEEDED } from '../../support/tables';

const V = (...values) => values.map((v) => ({ v }));
const column = (values, col, options) =>
  fromRecords(V(...values), { cols: [{ name: 'v', ...col }], ...options });
const body = (source) => sketch(source, 'body').replace(/(^|\/ )\| ?/g, '$1');
const total = (values, col) => rowsOf(column(values, col), 'foot')[0].lastChild.textContent;
const sorted = (values, col) => body(query(column(values, col)).sortBy('v'));
const filtered = (values, filter, col, locale) =>
  body(
    render(
      h(InteractiveTable, {
        data: V(...values),
        cols: [{ name: 'v', ...col }],
        defaultState: { filter },
        locale,
      }),
    ),
  );

describe('objects', () => {
  const [x, y] = [{ n: 'x' }, { n: 'y' }];
  const render = (object) => object.n;

  it('are equal keys only if they are the same object', () => {
    expect(body(column([x, y, y], { merge: true, render }))).toBe('x / y(r2) /');
    expect(body(column([[x], [y]], { merge: true, render: ([one]) => one.n }))).toBe('x / y');
    expect(total([x, y, y], { total: 'countDistinct', render })).toBe('2');
    expect(body(query(column([x, y], { render })).where({ values: [y] }))).toBe('y');
    expect(refusal(() => fromRecords(V(x), { rowKey: 'v' })).code).toBe('invalid-value');
  });

  it('sort, merge and export by the text shown, as does a column that only render fills', () => {
    expect(sorted([y, x], { render })).toBe('x / y');
    const cols = [{ name: 'shown', merge: true, render: (_, { v }) => v }];
    expect(body(query(fromRecords(V('b', 'a', 'b'), { cols })).sortBy('shown'))).toBe(
      'a / b(r2) /',
    );
    expect(
      toCsv(
        column([[x, y], new Set(['p', 'q'])], {
          render: (list) => [...list].map((one) => one.n ?? one).join(', '),
        }),
      ),
    ).toBe('V\r\n"x, y"\r\n"p, q"\r\n');
  });

  it('leave a missing value last, whatever render shows for it', () => {
    expect(sorted([null, 'z'], { render: (value) => value ?? '-' })).toBe('z / -');
  });
});

describe('dates', () => {
  const kinds = {
    dayjs: (day) => dayjs(`${day}T00:00Z`),
    Moment: (day) => moment.utc(day),
    Luxon: (day) => DateTime.fromISO(day, { zone: 'utc' }),
    Instant: (day) => Temporal.Instant.from(`${day}T00:00Z`),
    ZonedDateTime: (day) => Temporal.ZonedDateTime.from(`${day}T00:00[UTC]`),
    PlainDate: (day) => Temporal.PlainDate.from(day),
    PlainDateTime: (day) => Temporal.PlainDateTime.from(day),
  };

  it.each(Object.entries(kinds))('include the values of %s', (_, make) => {
    const days = ['2026-03-06', '2026-03-02', '2026-03-04', '2026-03-02'].map(make);
    expect(sorted(days, { format: { day: 'numeric' }, merge: true })).toBe('2(r2) / / 4 / 6');
    expect(total(days, { total: 'max' })).toBe('Mar 6, 2026');
    expect(total(days, { total: 'min', format: (day) => `${days.indexOf(day)}` })).toBe('1');
    expect(rowsOf(pivot(V(...days), { rows: ['v'] }), 'body').length).toBe(3);
    expect(toCsv(column([days[0]]))).toMatch(/^V\r\n2026-03-06/);
  });

  it('are missing where they are invalid', () => {
    expect(
      total([dayjs('no'), DateTime.invalid('no'), moment.invalid(), 1], { total: 'count' }),
    ).toBe('1');
  });

  it.each([
    ['2026-05-01T09:00+09:00', '2026-05-01T03:00Z'],
    ['2026-05-01 09:00:00+09', '2026-05-01 03:00:00.5+00'],
    ['2026-05-01 09:00:00.000002+00', '2026-05-01 09:00:00.00001+00'],
  ])('in text go by their instant: %s before %s', (early, late) => {
    expect(sorted([late, early])).toBe(`${early} / ${late}`);
    expect(['min', 'max'].map((how) => total([late, early], { total: how }))).toEqual([
      early,
      late,
    ]);
  });

  it('in text stay as written if the day does not exist, and gain no zone', () => {
    expect(body(column(['2023-02-29'], { format: { dateStyle: 'medium' } }))).toBe('2023-02-29');
    for (const format of [{ timeStyle: 'full' }, { hour: 'numeric', timeZoneName: 'short' }]) {
      expect(body(column(['2026-05-01T09:00'], { format }))).toMatch(/^9(:00:00)?\sAM$/);
    }
  });
});

describe('numbers', () => {
  const amounts = ['1.10', '20.25', '3'].map((text) => new Decimal(text));

  it('include a Decimal, which min and max give back', () => {
    expect(sorted(amounts)).toBe('1.1 / 3 / 20.25');
    expect(total(amounts, { total: 'sum', format: (d) => d.toFixed(2) })).toBe('24.35');
    expect(total(amounts, { total: 'max', format: (d) => d.times(2).toString() })).toBe('40.5');
    expect(
      rowsOf(column(amounts, {}, { className: 'spanwise' }), 'body')[0].firstChild.className,
    ).toBe('spanwise-number');
  });

  it('say what the format of a sum gets', () => {
    const error = refusal(() => total(amounts, { total: 'sum', format: (d) => d.times(2) }));
    expect([error.code, error.cause.name]).toEqual(['callback', 'TypeError']);
    expect(error.message).toMatch(/row "total".*A sum, mean or median is a plain number/);
  });

  it('have no negative zero unless signDisplay asks', () => {
    const format = { style: 'currency', currency: 'USD' };
    expect(
      [format, undefined].map((one) => total([0.3, -(0.1 + 0.2)], { total: 'sum', format: one })),
    ).toEqual(['$0.00', '0']);
    expect(body(column([-0.001], { format }))).toBe('$0.00');
    expect(body(column([-0.001], { format: { ...format, signDisplay: 'auto' } }))).toBe('-$0.00');
  });

  it("follow a column's compare, in sorts and in max", () => {
    const compare = (a, b) => a.localeCompare(b, 'en', { numeric: true });
    expect(sorted(['1.10', null, '1.9', '1.2.1'], { compare })).toBe('1.2.1 / 1.9 / 1.10 /');
    expect(total(['1.10', '1.9', '1.2.1'], { compare, total: 'max' })).toBe('1.10');
  });
});

it('takes an option that is undefined for none', () => {
  const format = { style: 'currency', currency: 'USD', timeZone: undefined };
  expect(body(column([5], { format }))).toBe('$5.00');
  const hours = { hour: 'numeric', hourCycle: 'h23', timeZone: undefined };
  expect(body(column([new Date(0)], { format: hours }, { timeZone: 'Asia/Tokyo' }))).toBe('09');
});

it.each([
  () => query(column([1], {}, { locale: 'en_US' })).sortBy('v'),
  () => pivot(V(1), { rows: ['v'], locale: 'en_US' }),
  () => toHtml(column([new Date(0)], {}, { timeZone: 'Mars' })),
  () => column([1], { render: 'name' }),
  () => column([1], {}, { timeZone: 5 }),
])('refuses a bad option: %s', (run) => {
  expect(refusal(run).code).toBe('invalid-option');
});

it.each([
  ['lodz', 'Łódź'],
  ['tromso', 'Tromsø'],
  ['strasse', 'Straße'],
  ['aero', 'Ærø'],
  ['dakovo', 'Đakovo'],
  ['οδοσ', 'ΟΔΌΣ'],
  ['とうきょう', 'トウキョウ'],
])('finds %s in %s', (filter, value) => {
  for (const locale of ['en', 'nb'])
    expect(filtered([value, 'other'], filter, {}, locale)).toBe(value);
});

it('finds a text value under a render', () => {
  expect(
    filtered(['late', 'paid'], 'late', { render: (status) => (status === 'late' ? '!' : '✓') }),
  ).toBe('!');
});

it('has one meaning for a value in sorts, where, merge, groups, counts, alignment and export', () => {
  const spellings = [
    [2, '2', 2n, new Decimal(2)],
    [0.3, 0.1 + 0.2, '0.3', new Decimal('0.30')],
    [10, '10', 10n],
    [
      new Date(864e5),
      dayjs(864e5),
      DateTime.fromMillis(864e5),
      Temporal.Instant.fromEpochMilliseconds(864e5),
    ],
    [new Date(1728e5), moment(1728e5)],
    [['a', 'b'], new Set(['a', 'b'])],
    ['é', 'e\u0301'],
    [null, undefined, Number.NaN, new Date(Number.NaN), dayjs('no')],
  ];
  const order = [1, 0, 2, 3, 4, 5, 6, 7];
  const pick = fc.tuple(fc.nat(spellings.length - 1), fc.nat());
  fc.assert(
    fc.property(fc.array(pick, { minLength: 1 }), (picks) => {
      const records = picks.map(([meaning, n]) => ({
        meaning,
        v: spellings[meaning][n % spellings[meaning].length],
      }));
      const meanings = order.filter((meaning) => records.some((one) => one.meaning === meaning));
      const sizes = meanings.map(
        (meaning) => records.filter((one) => one.meaning === meaning).length,
      );
      const cols = [{ name: 'v', merge: true, total: 'countDistinct' }];
      const all = query(
        fromRecords(records, { cols, className: 'spanwise', totalLabel: null }),
      ).sortBy('v');
      const cells = rowsOf(all, 'body').flatMap((row) => [...row.children]);

      expect(cells.map(({ rowSpan }) => rowSpan)).toEqual(sizes);
      expect(
        rowsOf(pivot(records, { rows: ['v'] }), 'body').map((row) => +row.lastChild.textContent),
      ).toEqual(sizes);
      expect(+sketch(all, 'foot')).toBe(meanings.filter((meaning) => meaning !== 7).length);
      expect(sketch(all.where({ values: [spellings[meanings[0]][0]] }).count())).toBe(
        `${sizes[0]}`,
      );
      expect(new Set(toCsv(all).normalize().split('\r\n').slice(1, -2)).size).toBe(meanings.length);
      expect(cells[0].className === 'spanwise-number').toBe(
        meanings[0] < 3 && meanings.every((meaning) => meaning < 3 || meaning === 7),
      );
    }),
    SEEDED,
  );
});
