import { fromRecords, query, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { refusal, rowsOf, sketch } from '../../support/read';

const column = (values, col, options) =>
  fromRecords(
    values.map((amount) => ({ amount })),
    { cols: [{ name: 'amount', ...col }], ...options },
  );
const shown = (value, format, options) =>
  rowsOf(column([value], { format }, options), 'body')[0].textContent;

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
