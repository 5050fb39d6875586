import { execFileSync } from 'node:child_process';
import { fromRecords, pivot, raw } from 'spanwise';
import { toXlsx } from 'spanwise/xlsx';
import { expect, it } from 'vitest';
import { findProgram } from '../support/chromium.js';
import { convert } from './convert';

const ROWS = 120;
const times = (length, make) => Array.from({ length }, (_, at) => make(at));
const valueAt = (y, x) => 10_000_000 + 1000 * y + x;

const run = (name, ...args) =>
  execFileSync(findProgram(`${name.toUpperCase()}_PATH`, [name]), args, { encoding: 'utf8' });
const pagesOf = (pdf) => run('pdftotext', '-layout', pdf, '-').split('\f').slice(0, -1);

async function printed(columns) {
  const records = times(ROWS, (y) => ({
    item: `Item${y}`,
    sold: Object.fromEntries(times(columns, (x) => [`c${x}`, valueAt(y, x)])),
  }));
  const render = (item) => raw(`<a href="https://example.com/${item}">${item}</a>`);
  const cols = [
    { name: 'item', header: true, render },
    ...times(columns, (x) => ({ name: `sold.c${x}`, label: `Week${x}` })),
  ];
  const grid = fromRecords(records, { cols, caption: "Tom's sales" });
  const pdf = convert('a.xlsx', await toXlsx(grid, { caption: true }), 'pdf');
  const [, width, height] = /Page size:\s+([\d.]+) x ([\d.]+)/.exec(run('pdfinfo', pdf));
  return {
    orientation: +width > +height ? 'landscape' : 'portrait',
    pages: pagesOf(pdf),
    links: run('pdfinfo', '-url', pdf),
  };
}

it.each([
  [4, 'portrait', true],
  [17, 'landscape', true],
  [30, 'landscape', false],
])('prints each value of %i columns once, under its headers', async (columns, turn, fits) => {
  const { orientation, pages, links } = await printed(columns);
  const found = pages.flatMap((page) => {
    const weeks = [...page.matchAll(/Week(\d+)/g)].map(([, x]) => +x);
    expect(weeks.length === columns).toBe(fits);
    return [...page.matchAll(/Item(\d+) +(.*)/g)].flatMap(([, y, line]) => {
      const values = line.trim().split(/ +/).map(Number);
      expect(values).toEqual(weeks.map((x) => valueAt(+y, x)));
      return values;
    });
  });
  expect([orientation, pages.length > 1]).toEqual([turn, true]);
  expect([found.length, new Set(found).size]).toEqual([ROWS * columns, ROWS * columns]);
  expect(links).toContain('https://example.com/Item119');
});

it('ends pages between groups of columns', async () => {
  const records = times(24, (at) => ({
    shop: 'Oslo',
    year: `Y${Math.floor(at / 4)}`,
    quarter: `Q${at % 4}`,
    sold: valueAt(0, at),
  }));
  const grid = pivot(records, {
    rows: ['shop'],
    cols: ['year', 'quarter'],
    values: 'sold',
    totals: false,
  });
  const pages = pagesOf(convert('a.xlsx', await toXlsx(grid), 'pdf'));
  expect(pages.map((page) => page.match(/[YQ]\d/g).join(''))).toEqual([
    `Y0Y1Y2${'Q0Q1Q2Q3'.repeat(3)}`,
    `Y3Y4Y5${'Q0Q1Q2Q3'.repeat(3)}`,
  ]);
});
