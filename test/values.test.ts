import fc from 'fast-check';
import { fromRecords, query, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, rowsOf, sketch } from './support/read';
import { SEEDED } from './support/tables';

const column = (values, col, options) =>
  fromRecords(
    values.map((amount) => ({ amount })),
    { cols: [{ name: 'amount', ...col }], ...options },
  );
const totalOf = (values, total = 'sum', col = {}) =>
  rowsOf(column(values, { total, ...col }), 'foot')[0].lastChild.textContent;
const shown = (value, format, options) =>
  rowsOf(column([value], { format }, options), 'body')[0].textContent;

describe('aggregates', () => {
  it.each([
    ['sum', [0.1, 0.2], '0.3'],
    ['sum', [0.1, 0.2, -0.3], '0'],
    ['sum', [1000.1, -1000], '0.1'],
    ['sum', ['12.50', ' 7 ', 1n, '', null, Number.NaN, undefined], '20.5'],
    ['sum', ['1e3', '-.5', '+2.'], '1001.5'],
    ['sum', [9007199254740993n, '9007199254740993'], '18014398509481986'],
    ['sum', [Number.MAX_SAFE_INTEGER, 2], '9007199254740993'],
    ['sum', ['12345678901234567.89', 0.02], '12345678901234567.91'],
    ['sum', ['99999999999.9999', '0.000001'], '99999999999.999901'],
    ['sum', ['99999999999.99', '0.0000001'], '99999999999.9900001'],
    ['sum', ['12345678901234.55', 0.01], '12345678901234.56'],
    ['sum', ['123456789.1234566', '0.0000001'], '123456789.1234567'],
    ['sum', [1e-9, 2e-9], '3e-9'],
    ['sum', [3e9, 0.1 + 0.2], '3000000000.3'],
    ['sum', [999999999.99, 999999999.99, 0.03], '2000000000.01'],
    ['sum', [1, Infinity], 'Infinity'],
    ['sum', ['', null], ''],
    ['mean', [10, '20', null], '15'],
    ['mean', [1, 1, 2], '1.33333333333333'],
    ['mean', [9007199254740993n, 9007199254740994n], '9007199254740993.5'],
    ['median', ['10', 9, 100], '10'],
    ['median', [0.1, 0.2], '0.15'],
    ['min', ['10', '9'], '9'],
    ['max', ['9007199254740993', '9007199254740992'], '9007199254740993'],
    ['max', [new Date('2024-03-01'), new Date('2023-01-01')], 'Mar 1, 2024'],
    ['count', ['a', '', 0, null], '2'],
    ['countDistinct', [1, '1', new Date(0), new Date(0), null], '2'],
  ])('%s of %s is %s', (total, values, expected) => {
    expect(totalOf(values, total)).toBe(expected);
  });

  it('adds cents exactly, at any size', () => {
    const text = (cents) =>
      `${cents < 0n ? '-' : ''}${`${cents < 0n ? -cents : cents}`.padStart(3, '0').replace(/..$/, '.$&')}`;
    const cents = fc.oneof(
      fc.bigInt(-99_999n, 99_999n),
      fc.bigInt(-(10n ** 14n), 10n ** 14n),
      fc.bigInt(-(10n ** 22n), 10n ** 22n),
    );
    fc.assert(
      fc.property(fc.array(cents, { minLength: 1 }), (all) => {
        expect(totalOf(all.map(text))).toBe(
          text(all.reduce((a, b) => a + b)).replace(/\.?0?0$/, ''),
        );
      }),
      SEEDED,
    );
  });

  it('gives a function the values with their records, and no format to a count', () => {
    expect(
      totalOf(
        [1, null, 2],
        (values, records) => `${values} ${records.map((record) => record.amount)}`,
      ),
    ).toBe('1,2 1,2');
    expect(totalOf([5], 'count', { format: { style: 'percent' } })).toBe('1');
  });

  it.each(['sum', 'mean', 'median', 'max'])(
    'refuses text in a %s, and shows how to parse it',
    (total) => {
      for (const bad of ['1,5', 'n/a', '0x10', true]) {
        expect(refusal(() => totalOf([1, bad], total))).toMatchObject({
          code: 'invalid-value',
          message: expect.stringMatching(
            /record 1.* in the field "amount".*field: \(record\) => parse/,
          ),
        });
      }
      expect(totalOf(['1,5'], total, { field: (record) => record.amount.replace(',', '.') })).toBe(
        '1.5',
      );
    },
  );
});

describe('display', () => {
  it('shows what databases deliver', () => {
    const values = [
      0.1 + 0.2,
      2 ** 53,
      true,
      false,
      10n ** 20n,
      ['a', 1],
      new URL('https://example.com/'),
      Number.NaN,
      new Date(Number.NaN),
    ];
    expect(sketch(column(values), 'body')).toBe(
      '0.3 / 9007199254740992 / true / false / 100000000000000000000 / a, 1 / https://example.com/ / /',
    );
  });

  it('formats in en-US and UTC unless told otherwise', () => {
    const moment = new Date('2024-01-31T23:30:00Z');
    expect(shown(new Date('2024-01-31'))).toBe('Jan 31, 2024');
    expect(shown(moment)).toMatch(/^Jan 31, 2024, 11:30:00[ \u00a0]PM$/);
    expect(
      shown(moment, { dateStyle: 'short' }, { locale: 'de-DE', timeZone: 'Europe/Berlin' }),
    ).toBe('01.02.24');
    expect(shown('1234.5', { style: 'currency', currency: 'USD' })).toBe('$1,234.50');
    expect(shown('12345678901234567.89', {})).toBe('12,345,678,901,234,567.89');
    expect(shown(1234.5, {}, { locale: 'fr-FR' })).toBe('1\u00a0234,5');
  });

  it('shows ISO text without a zone as it is written', () => {
    const options = { timeZone: 'America/New_York' };
    expect(shown('2024-01-01', { dateStyle: 'medium' }, options)).toBe('Jan 1, 2024');
    expect(shown('2024-01-01 02:00:00+01', { dateStyle: 'medium' }, options)).toBe('Dec 31, 2023');
  });

  it('leaves text that a format does not suit, and calls no format for a missing value', () => {
    expect(shown('n/a', { style: 'percent' })).toBe('n/a');
    expect(shown(null, (value) => value.toFixed(1))).toBe('');
  });

  it('names the cell of a format that Intl refuses', () => {
    expect(refusal(() => shown(1, { style: 'currency' })).message).toMatch(
      /column "amount".*Intl refused/,
    );
  });

  it("sorts in en-US, not the machine's locale, where the engine lacks the table's", () => {
    const { Collator } = Intl;
    // A Swedish machine, on which Ä comes after Z.
    const swedish = vi.spyOn(Intl, 'Collator').mockImplementation(
      class {
        constructor(locales, options) {
          this.compare = new Collator([locales, 'sv'].flat(), options).compare;
        }
      },
    );
    const sorted = query(column(['Z', 'Ä'], {}, { locale: 'xx' })).sortBy('amount');
    swedish.mockRestore();
    expect(sketch(sorted, 'body')).toBe('Ä / Z');
  });

  it('makes one Intl object for all tables', () => {
    const { NumberFormat } = Intl;
    const made = vi.spyOn(Intl, 'NumberFormat').mockImplementation(
      class {
        constructor(...args) {
          this.format = new NumberFormat(...args).format;
        }
      },
    );
    for (const _ of [1, 2]) toHtml(column([1, 2, 3], { format: { maximumFractionDigits: 7 } }));
    expect(made).toHaveBeenCalledTimes(1);
    made.mockRestore();
  });
});
