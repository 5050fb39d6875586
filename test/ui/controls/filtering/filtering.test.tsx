import { describe, expect, it } from 'vitest';
import { InteractiveTable } from '#framework';
import { rowsOf, sketch } from '../../../support/read';
import { accounts, shops, start, startOrders } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

describe('with a list of shops', () => {
  const { data, cols } = shops;

  it('filters by shown text, values and labels, with totals over all pages', () => {
    const table = use(<InteractiveTable data={data} cols={cols} filterable pageSize={2} stripes />);
    table.click('Next');
    expect([table.body(), sketch(table.container, 'foot'), table.status()]).toEqual([
      'Bodø | 10 / Rome | 60',
      'Total | 2,080',
      'Page 2 of 2',
    ]);
    for (const text of ['UMEA', '2000', '2,0 um']) {
      table.type(text);
      expect([table.body(), sketch(table.container, 'foot'), table.status()]).toEqual([
        'Umeå | 2,000',
        'Total | 2,000',
        'Page 1 of 1',
      ]);
    }
    table.type('oslo');
    expect(rowsOf(table.container, 'body')[0].className).toBe('odd');
    table.type('nowhere');
    expect(table.body()).toBe('No matching rows(c2)');
  });

  it("filters by what the table's numberFormat and missing show", () => {
    const shops = [...data, { shop: 'Bari', sold: ' ' }, { shop: 'Pisa' }];
    const table = use(
      <InteractiveTable
        data={shops}
        cols={['shop', 'sold']}
        numberFormat={{}}
        missing="n/a"
        filterable
      />,
    );
    const found = ['2,0', '2000', 'n/a'].map((text) => {
      table.type(text);
      return table.body();
    });
    expect(found).toEqual(['Umeå | 2,000', 'Umeå | 2,000', 'Bari | n/a / Pisa | n/a']);
  });
});

it('filters by a text, a list and ranges of numbers and of days', () => {
  const filtered = [
    { name: 'note', filter: 'text' },
    { name: 'region', filter: 'select' },
    { name: 'sold', filter: 'range', total: 'sum' },
    { name: 'at', filter: 'range' },
  ];
  const table = startOrders({ cols: filtered, sortable: true, timeZone: 'Europe/Berlin' });
  const only = (label, text) => {
    table.type(text, label);
    const ids = table.ids();
    table.type('', label);
    return ids;
  };
  expect([
    only('Filter Note', 'LAT'),
    only('Filter Region', 'N'),
    only('Sold from', '30'),
    only('At to', '2026-01-31'),
    only('At from', '2026-02-01'),
  ]).toEqual(['c', 'ab', 'ad', 'b', 'ad']);
  expect([
    table.view().state.colFilters,
    table.container.querySelector('th :is(input, select)'),
  ]).toEqual([{}, null]);
  table.type('S', 'Filter Region');
  table.type('25', 'Sold to');
  expect([sketch(table.container, 'foot'), table.find('Filter Region').textContent]).toEqual([
    'Total(c2) | 20 |',
    'AllNS',
  ]);
  expect(table.view().state.colFilters).toEqual({ region: 'S', sold: { max: '25' } });
});

describe('in a tree', () => {
  it('keeps the descendants of a matching parent', () => {
    const table = start({ ...accounts, filterable: true });
    table.type('assets');
    expect([table.body(), sketch(table.container, 'foot')]).toEqual([
      'Assets | / Cash | 5 / Stock | 7',
      'Total | 12',
    ]);
  });

  it('wants one record to pass all filters', () => {
    const data = [{ id: 'P', kind: 'big', parts: [{ id: 'kid', kind: 'small' }] }];
    const cols = ['id', { name: 'kind', filter: 'select' }];
    const table = start({ data, cols, childRows: 'parts', filterable: true });
    table.type('kid');
    table.type('big', 'Filter Kind');
    expect(table.body()).toBe('No matching rows(c2)');
    table.type('small', 'Filter Kind');
    expect(table.ids()).toBe('Pkid');
  });
});

describe('a select filter', () => {
  const data = [
    { id: 1, tags: ['b', 'a'] },
    { id: 2, tags: new Set(['b']) },
    { id: 3, tags: [] },
    { id: 4, tags: null },
    { id: 5, tags: 'c' },
  ];
  const cols = ['id', { name: 'tags', filter: 'select' }];

  it('offers the items of lists, and missing values', () => {
    const table = start({ data, cols });
    const found = [...table.find('Filter Tags').options].map(({ value, textContent }) => {
      table.type(value, 'Filter Tags');
      return `${textContent}: ${table.ids()}`;
    });
    expect(found).toEqual(['All: 12345', 'a: 1', 'b: 12', 'c: 5', '(Blank): 34']);
  });

  it('still takes a whole list that was stored', () => {
    const table = start({ data, cols, defaultState: { colFilters: { tags: 'b, a' } } });
    expect([table.ids(), table.find('Filter Tags').value]).toEqual(['1', 'b, a']);
  });
});

describe('a range', () => {
  const data = [0.07, 0.5, 1200, 34000].map((n, id) => ({ id, n }));
  const ranged = (format, more) =>
    start({ data, cols: ['id', { name: 'n', filter: 'range', format }], ...more });

  it.each([
    ['per cent', { style: 'percent' }, '50', 0.5],
    ['per cent that floats would miss', { style: 'percent' }, '7', 0.07],
    ['a function for per cent', (n) => `${(n * 100).toFixed(1)} %`, '50', 0.5],
    ['basis points', (n) => `${Math.round(n * 1e4)} bp`, '700', 0.07],
    ['cents', (n) => `$${(n / 100).toFixed(2)}`, '12', 1200],
    ['thousands', (n) => <b>{`${n / 1000}k`}</b>, '34', 34000],
    ['the unit per cent', { style: 'unit', unit: 'percent' }, '0.5', '0.5'],
    ['a function that groups digits', (n) => n.toLocaleString('de'), '1200', '1200'],
    ['a function whose scale varies', (n) => (n < 1e3 ? n : `${n / 1e3}k`), '1200', '1200'],
  ])('takes numbers as they are shown: %s', (_, format, typed, stored) => {
    const table = ranged(format);
    table.type(typed, 'N from');
    table.type(typed, 'N to');
    expect([table.view().records.map(({ n }) => n), table.view().state.colFilters]).toEqual([
      [Number(stored)],
      { n: { min: stored, max: stored } },
    ]);
  });

  it.each([
    ['de-DE', '0,5', '0.5'],
    ['de-DE', '0.5', '0.5'],
    ['de-DE', '1.200', '1200'],
    ['de-DE', '-1.200,5 €', '-1200.5'],
    ['de-DE', '1,200', '1.200'],
    ['de-DE', '3,', '3'],
    ['fr-FR', '1 200,5', '1200.5'],
    ['de-CH', '1’200.5', '1200.5'],
    ['en-US', '1,200', '1200'],
    ['en-US', '.5', '0.5'],
    ['en-IN', '1,20,000', '120000'],
    ['ar-EG', '١٬٢٠٠٫٥', '1200.5'],
  ])('reads in %s a typed %s as %s', (locale, typed, min) => {
    const table = ranged({}, { locale });
    table.type(typed, 'N from');
    const { value, type } = table.find('N from');
    expect([table.view().state.colFilters, value, type]).toEqual([{ n: { min } }, typed, 'text']);
  });

  it('shows a stored number with the decimal mark of its column', () => {
    const stored = { locale: 'de', defaultState: { colFilters: { n: { min: '1.200' } } } };
    const table = ranged({}, stored);
    expect([table.ids(), table.find('N from').value]).toEqual(['23', '1,200']);
  });

  it.each([
    [1.25, '1,200', '0'],
    [1.25, '1.200', '01'],
    ['1.25', '1.200', '0'],
  ])('reads a number as a column without a format shows %j: %s', (n, typed, ids) => {
    const data = [1, n].map((value, id) => ({ id, n: value }));
    const table = ranged(undefined, { locale: 'de', data });
    table.type(typed, 'N to');
    expect(table.ids()).toBe(ids);
  });

  it('marks text that is no number, and does not filter by it', () => {
    const table = ranged({});
    table.type('5k', 'N from');
    const box = table.find('N from');
    expect([table.ids(), box.value, box.getAttribute('aria-invalid')]).toEqual([
      '0123',
      '5k',
      'true',
    ]);
  });

  it.each([0.5, '0.5'])('shows a stored %j as 50, and leaves a half-typed number alone', (min) => {
    const table = ranged(undefined, {
      numberFormat: { style: 'percent' },
      defaultState: { colFilters: { n: { min } } },
    });
    expect([table.ids(), table.find('N from').value]).toEqual(['123', '50']);
    table.type('7.0', 'N from');
    expect([table.ids(), table.find('N from').value]).toEqual(['0123', '7.0']);
  });
});

it.each(['en', 'tr'])('finds the Turkish letters i in either case, in %s', (locale) => {
  const data = [{ id: 'Diyarbakır' }, { id: 'İzmir' }, { id: 'ISPARTA' }];
  const table = start({ data, locale, filterable: true });
  const found = ['DIYARBAKIR', 'DİYARBAKIR', 'diyarbakir', 'izmir', 'ısparta'].map((text) => {
    table.type(text);
    return table.ids();
  });
  expect(found).toEqual(['Diyarbakır', 'Diyarbakır', 'Diyarbakır', 'İzmir', 'ISPARTA']);
});
