import fc from 'fast-check';
import { fromRecords } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal, rowsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';

const column = (values, col, options) =>
  fromRecords(
    values.map((amount) => ({ amount })),
    { cols: [{ name: 'amount', ...col }], ...options },
  );
const totalOf = (values, total = 'sum', col = {}) =>
  rowsOf(column(values, { total, ...col }), 'foot')[0].lastChild.textContent;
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
          message: expect.stringMatching(/record 1.* in the field "amount".*parseNumber/),
        });
      }
      expect(totalOf(['1,5'], total, { field: (record) => record.amount.replace(',', '.') })).toBe(
        '1.5',
      );
    },
  );
});
