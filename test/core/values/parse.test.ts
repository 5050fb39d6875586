import { fromRecords, fromRows, parseDate, parseNumber, pivot, query, table } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { refusal, sketch } from '../../support/read';

describe('parseNumber', () => {
  it.each([
    ['1.200,50', undefined, 1200.5],
    ['$1,200.50', undefined, 1200.5],
    ['(45)', undefined, -45],
    ['($1,200.50)', undefined, -1200.5],
    ['-€3,5', undefined, -3.5],
    ['45-', undefined, -45],
    ['−7', undefined, -7],
    ['12 %', undefined, 0.12],
    ['7.1%', undefined, 0.071],
    ['0.125', undefined, 0.125],
    ['1 200,5 kr', undefined, 1200.5],
    ["CHF 1'200.50", undefined, 1200.5],
    ['12,34,567', undefined, 1234567],
    ['1.2E+03', undefined, 1200],
    ['9007199254740993', undefined, 9007199254740993n],
    ['1.200', 'de', 1200],
    ['1,200', 'de', 1.2],
    ['1,200', 'en', 1200],
    ['١٬٢٠٠٫٥', 'ar-EG', 1200.5],
    ['1 200,50 $ US', undefined, 1200.5],
    ['US$5', undefined, 5],
    ['$(45)', undefined, -45],
    ['(45) €', undefined, -45],
    ['(4.5%)', undefined, -0.045],
    ['Rs.500', undefined, 500],
    ['$.50', undefined, 0.5],
    ['12 DEM', undefined, 12],
    ['0.5 BTC', undefined, 0.5],
    [' N/A ', undefined, null],
    [5, 'de', 5],
  ])('reads %s in %s', (text, locale, expected) => {
    expect(parseNumber({ locale })(text)).toBe(expected);
  });

  it.each([
    ['1,200', undefined, /two ways/],
    ['1.200', undefined, /two ways/],
    ['1,5', 'en', /no number in en/],
    ['1.200,50', 'en', /no number in en/],
    ['5k', undefined, /no number/],
    ['1,2 M$', 'fr-CA', /"M\$" may change the amount/],
    ['1,2 M$ US', 'fr-CA', /may change the amount/],
    ['250 T€', 'de', /may change the amount/],
    ['T$ 250', 'de', /may change the amount/],
    ['5 MIO', 'de', /may change the amount/],
    ['5 TEUR', 'de', /may change the amount/],
    ['5 MM$', 'en', /may change the amount/],
    ['$5K', 'en', /may change the amount/],
    ['₹5 L', 'en-IN', /may change the amount/],
    ['5万円', 'ja', /may change the amount/],
    ['50¢', undefined, /may change the amount/],
    ['45 CR', undefined, /may change the amount/],
    ['1$200', undefined, /no number/],
    ['120\t150', undefined, /no number/],
    ['120\n150', 'fr', /no number/],
    ['120\u2028150', 'fr', /no number/],
    ['-5-', undefined, /no number/],
    ['1 2', undefined, /no number/],
    ['(-5)', undefined, /no number/],
    ['05.01.2026', undefined, /no number/],
  ])('refuses %s in %s', (text, locale, message) => {
    expect(refusal(() => parseNumber({ locale })(text)).message).toMatch(message);
  });

  it('takes its own words for a missing value', () => {
    expect(parseNumber({ missing: ['k.A.'] })('k.a.')).toBe(null);
  });
});

describe('parseDate', () => {
  it.each([
    ['05.01.2026', { order: 'dmy' }, '2026-01-05'],
    ['05/01/2026', { order: 'mdy' }, '2026-05-01'],
    ['5 Jan 2026', {}, '2026-01-05'],
    ['January 5th, 2026', { order: 'dmy' }, '2026-01-05'],
    ['5. März 2026', { locale: 'de' }, '2026-03-05'],
    ['13/1/2026 12:05 AM', {}, '2026-01-13T00:05'],
    ['March 15, 2026 at 1:05 PM', {}, '2026-03-15T13:05'],
    ['3/15/2026 1 PM', {}, '2026-03-15T13:00'],
    ['Sun, 15 Mar 2026 13:05:09 GMT', {}, '2026-03-15T13:05:09Z'],
    ['3/15/2026, 1:05:09.250 PM GMT+5:30', {}, '2026-03-15T13:05:09.250+05:30'],
    ['15 mars 2026 à 13:05:09 UTC−4', { locale: 'fr' }, '2026-03-15T13:05:09-04:00'],
    ['15/3/2569', { locale: 'th' }, '2026-03-15'],
    ['2026-1-5 T10:00', {}, '2026-01-05T10:00'],
    ['2026/1/5', {}, '2026-01-05'],
    ['2026-01-05T09:00Z', { order: 'dmy' }, '2026-01-05T09:00Z'],
    ['n/a', {}, null],
  ])('reads %s with %j', (text, options, expected) => {
    expect(parseDate(options)(text)).toBe(expected);
  });

  it.each([
    ['05.01.2026', {}, /two ways/],
    ['13/01/2026', { order: 'mdy' }, /no date in the order mdy/],
    ['29.02.2023', { order: 'dmy' }, /no date/],
    ['5. 1. 2026 13', { locale: 'cs' }, /two ways/],
    ['3/15/2026 1:05 PM CST', {}, /time zone/],
    ['۱۴۰۴/۱۲/۲۴', { locale: 'fa' }, /persian calendar/],
    ['5.1.26', { order: 'dmy' }, /four digits/],
  ])('refuses %s with %j', (text, options, message) => {
    expect(refusal(() => parseDate(options)(text)).message).toMatch(message);
  });
});

describe('times of day', () => {
  const sorted = (texts) =>
    sketch(
      query(
        fromRows(
          texts.toReversed().map((text) => [text]),
          { cols: ['at'] },
        ),
      ).sortBy('at'),
    );

  it.each([
    [
      [
        '12:05 AM',
        '1 am',
        '9:05\u202fAM',
        '11:30',
        '12:00 PM',
        '1:00 PM',
        '1:00:30 p.m.',
        '13:05',
        '9pm',
      ],
    ],
    [['9:00 AM to noon', '1:00 PM to 2:00 PM']],
    [['1 pmol', '2 amps', '3:5', '3:16', '3:75', '25:10']],
  ])('sort by time, and other text as before: %j', (texts) => {
    expect(sorted(texts)).toBe(texts.join(' / '));
  });

  it('have the latest as their max, as it was written', () => {
    const grid = fromRows([['9:05 AM'], ['1:00 PM']], { cols: [{ name: 'at', total: 'max' }] });
    expect(sketch(grid, 'foot')).toBe('Total | 1:00 PM');
  });
});

describe('parse', () => {
  const parse = parseNumber({ locale: 'de' });
  const cols = ['id', { name: 'v', parse, total: 'sum', format: {} }];
  const expected = 'b | 3 / a | 1,200.5 / Total | 1,203.5';

  it('gives the value that is shown, sorted and summed, from any source', () => {
    const sources = [
      fromRecords(
        [
          { id: 'a', v: '1.200,50' },
          { id: 'b', v: '3' },
        ],
        { cols, labels: false },
      ),
      fromRows(
        [
          ['a', '1.200,50'],
          ['b', '3'],
        ],
        { cols },
      ),
      table().cols(cols).td(1, 'id', 'a').td(1, 'v', '1.200,50').td(2, 'id', 'b').td(2, 'v', '3'),
    ];
    expect(sources.map((source) => sketch(query(source).sortBy('v')))).toEqual(
      new Array(3).fill(expected),
    );
  });

  it('works on the fields and values of a pivot', () => {
    const records = [
      { day: '05.01.2026', v: '1,5' },
      { day: '5.1.2026', v: '1' },
    ];
    const grid = pivot(records, {
      rows: [{ field: 'day', parse: parseDate({ order: 'dmy' }) }],
      values: [{ field: 'v', parse }],
    });
    expect(sketch(grid, 'body')).toBe('2026-01-05 | 2.5');
  });

  it('names the cell that it cannot read', () => {
    expect(refusal(() => sketch(fromRecords([{ v: 'x' }], { cols }))).message).toMatch(
      /row "0", column "v".*"x" is no number/,
    );
  });
});

it('takes off any three capitals that are no magnitude', () => {
  expect(['12 PCS', 'SOL 3.5', '7 BTC'].map(parseNumber())).toEqual([12, 3.5, 7]);
  expect(() => parseNumber()('2 MRD')).toThrow(/may change the amount/);
});

describe('prices and codes', () => {
  it.each([
    ['12,- €', 12],
    ['1.200,-', 1200],
    ['Fr. 12.–', 12],
    ['-12,--', -12],
    ['12,50-', -12.5],
  ])('reads %s', (text, amount) => expect(parseNumber()(text)).toBe(amount));

  it('takes a letter before digits for a currency only in its own country', () => {
    expect(() => parseNumber()('Q1')).toThrow('looks like a code');
    expect(() => parseNumber({ locale: 'en-US' })('R5')).toThrow('looks like a code');
    expect(parseNumber({ locale: 'en-ZA' })('R5')).toBe(5);
  });
});

describe('a typed date', () => {
  const read = parseDate({ order: 'dmy' });

  it.each([
    ['5/1/2026 9:30 +0100', '2026-01-05T09:30+01:00'],
    ['5/1/2026 9:30:15+05:30', '2026-01-05T09:30:15+05:30'],
    ['Mon, 05 Jan 2026 10:00:00 -0500', '2026-01-05T10:00:00-05:00'],
  ])('has an offset in %s', (text, iso) => expect(read(text)).toBe(iso));

  it.each([
    ['31.2.2026', 'no such day or time'],
    ['5 März 2026', '"märz" is no month in en-US. Give parseDate the locale'],
    ['5/1/2026 9:00-10:00', 'is no date'],
    ['5.1.26', 'a year of four digits'],
  ])('is refused with its cause: %s', (text, cause) => expect(() => read(text)).toThrow(cause));
});

describe('a year of two digits', () => {
  it.each([
    ['12/15/00', { order: 'mdy' }, '2000-12-15'],
    ['12/15/49', {}, '2049-12-15'],
    ['1/2/50 4 PM', { order: 'dmy' }, '1950-02-01T16:00'],
    ['29.02.00', { order: 'dmy' }, '2000-02-29'],
    ['26/01/05', { order: 'ymd' }, '2026-01-05'],
    ['05-Jan-26', { order: 'dmy' }, '2026-01-05'],
    ['05-Jan-26', { order: 'ymd' }, '2005-01-26'],
    ['Jan 5, 99', { order: 'dmy' }, '1999-01-05'],
    ['5 Jan 1926', { order: 'ymd' }, '1926-01-05'],
    ['1/5/26', { order: 'mdy', yearsFrom: 1900 }, '1926-01-05'],
    ['5/1/69', { locale: 'th', order: 'dmy', yearsFrom: 2500 }, '2026-01-05'],
  ])('is read into the hundred years from yearsFrom: %s', (text, options, expected) => {
    expect(parseDate({ yearsFrom: 1950, ...options })(text)).toBe(expected);
  });

  it.each([
    ['en-US', 'mdy'],
    ['de', 'dmy'],
    ['fi', 'dmy'],
    ['ko', 'ymd'],
  ])('is read back from the short style of %s', (locale, order) => {
    const style = { dateStyle: 'short', timeStyle: 'short', timeZone: 'UTC' };
    const text = new Date('2026-01-05T13:05Z').toLocaleString(locale, style);
    expect(parseDate({ locale, order, yearsFrom: 1950 })(text)).toBe('2026-01-05T13:05');
  });

  it.each([
    ['12/15/00', { order: 'mdy' }, 'give parseDate yearsFrom'],
    ['01/02/03', { yearsFrom: 1950 }, 'Give parseDate an order'],
    ['05-Jan-26', { yearsFrom: 1950 }, 'Give parseDate an order'],
    ['29.02.00', { order: 'dmy', yearsFrom: 1900 }, 'there is no such day'],
    ['1/2/3', { order: 'dmy', yearsFrom: 1950 }, 'a year of two or four digits'],
    ['5/1/69', { locale: 'th', order: 'dmy', yearsFrom: 1950 }, 'such as 2493'],
    ['1/2/26', { yearsFrom: 50 }, 'yearsFrom is a year such as 1950, not 50.'],
  ])('is refused with its cause: %s, %j', (text, options, cause) => {
    expect(() => parseDate(options)(text)).toThrow(cause);
  });
});
