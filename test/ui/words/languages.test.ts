import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { fromRecords, matrix, pivot, schedule, sparklines, streamRecords, toHtml } from 'spanwise';
import { Table } from 'spanwise/preact';
import { InteractiveTable, requestFor } from 'spanwise/preact/interactive';
import { PivotTable } from 'spanwise/preact/pivot';
import { paginate } from 'spanwise/print';
import * as languages from 'spanwise/words';
import { describe, expect, it } from 'vitest';
import { SHOW_AS } from '../../../src/data/pivots/show-as';
import { ENGLISH } from '../../../src/data/schedules/options';
import { ENGLISH_SPARKLINE } from '../../../src/features/scales/sparklines';
import { toPageSettings } from '../../../src/output/print/options';
import { fullSetup } from '../../../src/ui/controls/all';
import { englishPivotWords } from '../../../src/ui/pivot/api/words';
import { parse, sketch } from '../../support/read';

const { ar, de, fr, ja, pl, ru } = languages;

/** What each part of the library says without `words`. */
const { formatCount: _, ...english } = {
  ...fullSetup().wordsWith(String),
  ...englishPivotWords(String),
  ...ENGLISH,
  ...ENGLISH_SPARKLINE,
  ...toPageSettings({}, fromRecords([])).words,
};

/** The arguments of each text that takes more than titles, with every value that must show in it. */
const CALLS = {
  sorted: [
    [
      { title: 'A', direction: 'asc' },
      { title: 'B', direction: 'desc' },
    ],
  ],
  sortedBy: ['A', 'asc'],
  shownAs: ['change'],
  only: [['A', 'B'], 2],
  allBut: [['A', 'B'], 2],
  recordsOf: [['A', 'B']],
  moved: ['A', 'B', 13, 14],
  levelToggled: ['A', true],
  loadFailed: [{}],
  exportFailed: [{}],
  cannotShow: [{ code: 'limit' }],
};
const marksIn = (text) => text.match(/\b(?:[AB]|1[1-4])\b/g)?.toSorted() ?? [];

it('ships thirteen languages', () => {
  expect(Object.keys(languages).join(' ')).toBe('ar de es fr it ja ko nl pl pt ru tr zh');
});

describe.each(Object.entries(languages))('%s', (name, words) => {
  it('has every text, and uses every argument that English uses', () => {
    expect(Object.keys(english).length).toBeGreaterThan(85);
    for (const [key, own] of Object.entries(english)) {
      expect(typeof words[key], key).toBe(typeof own);
      const given = CALLS[key] ?? [11, 12, 13, 14];
      const [text, original] = [words[key], own].map((one) =>
        typeof one === 'function' ? one(...given) : one,
      );
      expect(text, key).toMatch(/\p{L}|–/u);
      expect(text, key).not.toMatch(/undefined|NaN|#/);
      expect(marksIn(text), key).toEqual(expect.arrayContaining(marksIn(original)));
    }
  });

  it('labels every period, aggregate and kind of value', () => {
    const terms =
      '(missing) (empty) year quarter month week day sum count countDistinct mean weightedMean median min max stdev value series';
    expect(Object.keys(words.tableDefaults.terms).toSorted()).toEqual(
      [...terms.split(' '), ...SHOW_AS].toSorted(),
    );
    expect(words.tableDefaults.locale).toBe(name);
  });
});

it('picks plurals by the rules of the language', () => {
  const forms = (words, counts) =>
    counts
      .map((count) => words.rowStatus(count))
      .join(', ')
      .replaceAll('\u00a0', ' ');
  expect(forms(pl, [1, 2, 5, 12, 22])).toBe(
    '1 wiersz, 2 wiersze, 5 wierszy, 12 wierszy, 22 wiersze',
  );
  expect(forms(ru, [1, 3, 11, 21])).toBe('1 строка, 3 строки, 11 строк, 21 строка');
  expect(forms(fr, [0, 2, 1e6])).toBe('0 ligne, 2 lignes, 1 000 000 de lignes');
  expect(forms(ar, [1, 2, 3, 11, 100])).toMatch(/^صف واحد, صفان, . صفوف, .. صفًا, ... صف$/);
});

describe('counts', () => {
  const data = Array.from({ length: 1200 }, (_, id) => ({ id }));
  const pager = (props) =>
    /role="status">(.*?)</.exec(render(h(InteractiveTable, { data, pageSize: 1, ...props })))[1];

  it("take the digits of the table's locale, or else of the language", () => {
    expect(pager({ words: de })).toBe('Seite 1 von 1.200');
    expect(pager({ words: de, locale: 'de-CH' })).toMatch(/^Seite 1 von 1['’]200$/);
    expect(pager({ words: ar, locale: 'ar-EG' })).toBe('الصفحة ١ من ١٬٢٠٠');
    const [page] = paginate(fromRecords(data.slice(0, 2), { words: ar, locale: 'ar-EG' }), {
      rows: 1,
    });
    expect(sketch(page, 'foot')).toBe('الصفحة ١ من ٢');
  });

  it('leave a text that a spread replaces', () => {
    expect(pager({ words: { ...de, pageStatus: (page) => `S. ${page}` } })).toBe('S. 1');
  });
});

it('gives way to the options of a table, and of a grid that it is added to', () => {
  const options = { cols: ['a', { name: 'n', total: 'sum' }], locale: 'en-GB', totalLabel: 'Sum' };
  const data = [{ a: 'x', n: 0.5 }];
  expect(sketch(fromRecords(data, { words: de, ...options }), 'foot')).toBe('Sum | 0.5');
  expect(sketch(render(h(Table, { grid: fromRecords(data, options), words: de })), 'foot')).toBe(
    'Sum | 0.5',
  );
});

it('gives a server the locale of the language', () => {
  expect(requestFor({ cols: ['a'], words: de }).locale).toBe('de');
});

it("takes no label from an app's own dictionary", () => {
  const words = { total: 'Kasse', locale: 'Sprache', other: { nested: true } };
  const html = render(
    h(InteractiveTable, {
      data: [{ a: 'x', n: 1 }],
      cols: ['a', { name: 'n', total: 'sum' }],
      words,
    }),
  );
  expect(sketch(html, 'foot')).toBe('Total | 1');
});

describe('with a language, no English is left in', () => {
  // Every name and value is Japanese or a number, so any Latin letter is the library's.
  const data = [
    { 地域: '北', 店: '甲', 日付: '2026-01-05', 数: 1 },
    { 地域: '北', 店: '乙', 日付: '2026-04-05', 数: 2 },
    { 地域: '', 店: '丙', 日付: '2026-04-06', 数: 3 },
    { 地域: null, 店: '丁', 日付: '2026-04-07', 数: 4 },
  ];
  const words = ja;
  const cols = [
    { name: '店', filter: 'select' },
    { name: '数', total: 'sum', filter: 'range' },
  ];
  const periods = ['year', 'quarter', 'month', 'week', 'day'].map((by) => ({ field: '日付', by }));
  const aggregates = [
    'mean',
    'median',
    'min',
    'max',
    'count',
    'countDistinct',
    'stdev',
    { weightedBy: '数' },
  ];
  const values = [
    {},
    ...aggregates.map((aggregate) => ({ field: '数', aggregate })),
    ...[...SHOW_AS, 'series'].map((showAs) => ({ field: '数', showAs })),
  ];
  const events = [{ 題: '夜', 始: '2026-01-05T23:00', 終: '2026-01-06T01:00' }];
  const controls = Object.fromEntries(
    'sortable filterable clearFilters foldable foldAll hideable selectable expandable scroll'
      .split(' ')
      .map((name) => [name, true]),
  );

  it.each(
    Object.entries({
      records: () =>
        toHtml(fromRecords(data, { words, cols, groupBy: ['地域', ...periods], scroll: true })),
      'no records': () => toHtml(fromRecords([], { words, cols })),
      'a pivot': () =>
        toHtml(
          pivot(data, {
            words,
            rows: ['地域', { field: '店', top: 1 }],
            cols: [periods[2]],
            values,
            subtotals: true,
            totals: true,
            rules: [sparklines()],
          }),
        ),
      'a matrix': () =>
        toHtml(
          matrix({
            words,
            rows: [{ name: '北', children: ['甲'] }],
            cols: ['数'],
            values: [['甲', '数', 1]],
            rollUp: true,
          }),
        ),
      'a stream': async () => {
        let html = '';
        for await (const chunk of streamRecords(data, { words, cols })) html += chunk;
        return html;
      },
      'a timetable': () => toHtml(schedule(events, { words, start: '始', end: '終' })),
      'an agenda': () =>
        toHtml(
          schedule(events, { words, start: '始', end: '終', layout: 'agenda', cols: [() => '甲'] }),
        ),
      print: () =>
        paginate(fromRecords(data, { words, cols, groupBy: '地域' }), { rows: 1 })
          .map((page) => toHtml(page))
          .join(''),
      controls: () =>
        render(
          h(InteractiveTable, {
            words,
            data,
            cols,
            groupBy: '地域',
            detail: () => '詳',
            pageSizes: [1, 2],
            defaultState: { filter: '北' },
            ...controls,
          }),
        ),
      'a source': () =>
        render(h(InteractiveTable, { words, cols, source: () => new Promise(() => {}) })),
      'a PivotTable': () =>
        render(
          h(PivotTable, {
            words,
            data,
            defaultState: {
              rows: ['地域', '日付:month'],
              values: ['数', 'count'],
              showAs: { 数: 'change' },
              filters: { 店: { not: ['甲'] } },
            },
          }),
        ),
    }),
  )('%s', async (_, draw) => {
    const page = parse(`<table><caption>${await draw()}</caption></table>`);
    const named = page.querySelectorAll('[aria-label], [title], [placeholder], [data-hint]');
    const names = Array.from(named, (one) =>
      ['aria-label', 'title', 'placeholder', 'data-hint'].map(
        (name) => one.getAttribute(name) ?? '',
      ),
    );
    expect(page.querySelectorAll('td').length).toBeGreaterThan(0);
    expect([page.textContent, ...names.flat()].join(' ').match(/[A-Za-z]+/g)).toBe(null);
  });
});

it('labels a week in the order of its language', () => {
  const labelIn = (words) =>
    toHtml(pivot([{ day: '2026-01-15' }], { rows: [{ field: 'day', by: 'week' }], words }));
  expect(labelIn(languages.de)).toContain('>Woche 3, 2026<');
  expect(labelIn(languages.ja)).toContain('>2026年第3週<');
});

it("prints in the table's language where a text of print is undefined", () => {
  const data = [
    { group: 'A', a: 1 },
    { group: 'A', a: 2 },
  ];
  const grid = fromRecords(data, { groupBy: 'group', words: languages.de });
  const pages = paginate(grid, { rows: 1, words: { continued: undefined } });
  expect(toHtml(pages[1])).toContain(languages.de.continued);
});
