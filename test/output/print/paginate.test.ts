import fc from 'fast-check';
import { fromRecords, fromRows, heatMap, pivot, query, table, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import { paginate } from 'spanwise/print';
import { describe, expect, it } from 'vitest';
import { headersByText } from '../../support/headers';
import { parse, refusal, rowsOf, sketch, slotsOf } from '../../support/read';

const range = (count) => Array.from({ length: count }, (_, at) => at);
const UNNUMBERED = { page: () => '' };
const sketches = (source, options, part) =>
  paginate(source, { words: UNNUMBERED, ...options }).map((page) => sketch(page, part));

const shops = [
  { region: 'North', shop: 'Oslo', a: 1, b: 2 },
  { region: 'North', shop: 'Riga', a: 3, b: 4 },
  { region: 'North', shop: 'Umeå', a: 5, b: 6 },
  { region: 'South', shop: 'Rome', a: 7, b: 8 },
];
const SHOP = { name: 'shop', header: true };
const sales = (options) =>
  fromRecords(shops, { groupBy: 'region', cols: [SHOP, { name: 'a', total: 'sum' }], ...options });

describe('paginate', () => {
  it('continues a group, and keeps a record with the totals after it', () => {
    expect(sketches(sales(), { rows: 3 }, 'body')).toEqual([
      'North(r2) | Oslo | 1 / Riga | 3',
      'North (continued)(r2) | Umeå | 5 / Subtotal | 9',
      'South(r2) | Rome | 7 / Subtotal | 7',
    ]);
    expect(sketches(sales(), { rows: 3 }, 'foot')).toEqual(['', '', 'Total | | 16']);
  });

  it('repeats the heading of an outline without its subtotal', () => {
    expect(sketches(sales({ outline: true }), { rows: 3 }, 'body')).toEqual([
      'North | | 9 / | Oslo | 1 / | Riga | 3',
      'North (continued)(c3) / | Umeå | 5',
      'South | | 7 / | Rome | 7',
    ]);
  });

  it('repeats the caption and the stub in each slice, in the words that it is given', () => {
    const group = { name: 'Sold', children: ['a', 'b'].map((name) => ({ name, field: name })) };
    const grid = fromRecords(shops.slice(0, 1), { caption: 'Ventes', cols: [SHOP, group] });
    const words = { continued: '(suite)', page: (page, pages) => `${page} sur ${pages}` };
    const pages = paginate(grid, { cols: 1, words });
    expect(pages.map((page) => sketch(page))).toEqual([
      'Shop(r2) | Sold / A / Oslo | 1 / 1 sur 2(c2)',
      'Shop(r2) | Sold (suite) / B / Oslo | 2 / 2 sur 2(c2)',
    ]);
    expect(pages.map((page) => parse(page).caption.textContent)).toEqual(['Ventes', 'Ventes']);
  });

  it('repeats merged columns, or as many as it is told to', () => {
    const grid = fromRecords(shops.slice(0, 2), {
      cols: [{ name: 'region', merge: true }, 'shop', 'a'],
    });
    expect(sketches(grid, { cols: 1 }, 'body')).toEqual([
      'North(r2) | Oslo / Riga',
      'North(r2) | 1 / 3',
    ]);
    expect(sketches(grid, { cols: 1, repeatCols: 2 }, 'body')).toEqual([
      'North(r2) | Oslo | 1 / Riga | 3',
    ]);
  });

  it('continues a title', () => {
    const grid = table().addColNames(['a', 'b']).addRowNames(['title', 'r0', 'r1', 'r2']);
    grid.th('title', '', 'Assets');
    for (const y of range(3)) grid.td(`r${y}`, 'a', `a${y}`).td(`r${y}`, 'b', `b${y}`);
    expect(sketches(grid, { rows: 3 }, 'body')).toEqual([
      'Assets(c2) / a0 | b0 / a1 | b1',
      'Assets (continued)(c2) / a2 | b2',
    ]);
  });

  it('breaks between groups where that wastes at most a fifth, or always if asked to', () => {
    const countsOf = (sizes, options) => {
      const records = sizes.flatMap((size, group) => range(size).map((n) => ({ group, n })));
      const grid = fromRecords(records, { groupBy: 'group', cols: ['n'] });
      return paginate(grid, options).map((page) => slotsOf(page, 'body').length);
    };
    expect(countsOf([8, 8], { rows: 10 })).toEqual([8, 8]);
    expect(countsOf([7, 8], { rows: 10 })).toEqual([10, 5]);
    expect(countsOf([2, 12, 1], { rows: 10, pagePerGroup: true })).toEqual([2, 10, 2, 1]);
    expect(sketches(sales({ outline: true }), { pagePerGroup: true }, 'foot')).toEqual([
      '',
      'Total | | 16',
    ]);
  });

  it('keeps groups of columns whole where that adds no page', () => {
    const widthsOf = (groups) => {
      const grid = table().addRowName('r');
      for (const group of groups) grid.addColGroup(group, ['a', 'b', 'c']);
      return paginate(grid.td('r', 'A.a', 1), { cols: 5 }).map((page) => slotsOf(page)[0].length);
    };
    expect(widthsOf('AB')).toEqual([3, 3]);
    expect(widthsOf('ABC')).toEqual([5, 4]);
  });

  it('computes on the whole table, not on the page', () => {
    const rules = [{ col: 'b', value: ({ row }) => `${row.index + 1} of ${row.count}` }];
    expect(
      sketches(fromRecords(shops, { cols: ['a', 'b'], rules }), { rows: 3, cols: 1 }, 'body')[3],
    ).toBe('4 of 4');
  });

  it('gives Grids that can be exported, with their values', () => {
    const cols = [SHOP, { name: 'a', format: { style: 'percent' } }];
    const [, second] = paginate(fromRecords(shops, { cols }), { rows: 3, words: UNNUMBERED });
    expect(sketch(second)).toBe('Shop | A / Rome | 700%');
    expect(toCsv(second)).toBe(toCsv(fromRecords(shops.slice(3), { cols })));
  });

  it('gives a table without rows one page', () => {
    expect(sketches(fromRecords([], { cols: ['a'], empty: 'None' }), { rows: 2 })).toEqual([
      'A / None',
    ]);
    expect(sketches(fromRecords([]), { rows: 2 })).toEqual(['No data']);
  });

  it.each([
    { rows: 0 },
    { cols: 1.5 },
    { row: 2 },
    { pagePerGroup: 'yes' },
    { words: { page: 'p' } },
  ])('refuses %j', (options) =>
    expect(refusal(() => paginate(fromRows([[1]]), options)).code).toBe('invalid-option'),
  );
});

// The model knows only the HTML of the whole table, and the HTML of each page.

const COLS = ['p', 'q', 'r', 's', 't'];
const some = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const recordsOf = (keys) =>
  keys.map(([outer, inner], y) => ({
    outer: `G${outer}`,
    inner: `g${outer}${inner}`,
    name: `n${y}`,
    ...Object.fromEntries(COLS.map((col, x) => [col, (y + 1) * 1000 + 7 ** x])),
  }));
const keys = fc.array(fc.tuple(fc.nat(2), fc.nat(2)), { minLength: 1, maxLength: 12, size: 'max' });

const common = fc.record({
  className: some(fc.constant('spanwise')),
  caption: fc.constant('Caption'),
  id: fc.constant('report'),
  linkHeaders: fc.boolean(),
  rules: fc.subarray([
    heatMap(),
    { target: 'table', dir: 'rtl' },
    { target: 'row', className: (row) => `row-${row.index % 3}` },
  ]),
});

const records = fc
  .record({
    keys,
    common,
    groupBy: fc.subarray(['outer', 'inner']),
    outline: fc.boolean(),
    total: some(fc.constant('sum')),
    tree: fc.boolean(),
    merge: fc.boolean(),
    details: fc.boolean(),
    notes: fc.subarray([
      { section: 'caption', content: 'on the caption' },
      { col: 'B.s', content: 'on a column' },
      { col: 'A', content: 'on a group of columns' },
      { row: 'G1', content: 'on a group' },
      { row: 'n2', col: 'A.q', content: 'on a cell' },
      { content: 'Source' },
    ]),
  })
  .map(({ keys, common, total, tree, merge, details, ...options }) => {
    const flat = recordsOf(keys);
    const roots = [];
    flat.forEach((record, y) => {
      const parent = tree && flat[y - 1 - keys[y][1]];
      if (parent && keys[y][0]) parent.below = [...(parent.below ?? []), record];
      else roots.push(record);
    });
    const group = (name, names) => ({
      name,
      children: names.map((one) => ({ name: one, field: one, total })),
    });
    return fromRecords(roots, {
      ...common,
      ...options,
      rowKey: 'name',
      childRows: tree ? 'below' : undefined,
      detail: details ? ({ name }, y) => y % 3 === 0 && `about ${name}` : undefined,
      cols: [
        { name: 'name', header: true },
        ...(merge ? [{ name: 'outer', merge }] : []),
        group('A', COLS.slice(0, 2)),
        group('B', COLS.slice(2)),
      ],
    });
  });

const pivots = fc
  .record({
    keys,
    common,
    totals: fc.boolean(),
    subtotals: fc.boolean(),
    outline: fc.boolean(),
    values: fc.constantFrom(['p'], ['p', 'q']),
  })
  .map(({ keys, common, ...options }) =>
    pivot(
      recordsOf(keys).map((record, y) => ({ ...record, year: `Y${y % 2}`, month: `M${y % 3}` })),
      { ...common, ...options, rows: ['outer', 'inner'], cols: ['year', 'month'] },
    ),
  );

const placed = fc
  .array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 60,
    maxLength: 60,
  })
  .map((sizes) => {
    const body = table().cols(COLS);
    const free = range(12).map(() => COLS.map(() => true));
    for (const y of range(12)) body.addRowName(`r${y}`);
    sizes.forEach(([height, width], at) => {
      const [y, x] = [Math.floor(at / 5), at % 5];
      if (!free[y][x]) return;
      const fits = range(width).every((right) => free[y][x + right]);
      const [rowSpan, colSpan] = [Math.min(height, 12 - y), fits ? width : 1];
      for (const down of range(rowSpan)) free[y + down].fill(false, x, x + colSpan);
      body.td(`r${y}`, COLS[x], `v${at}`, { rowSpan, colSpan });
    });
    return body.grid();
  });

const tables = fc
  .tuple(fc.oneof({ arbitrary: records, weight: 3 }, pivots, placed), fc.nat(3))
  .map(([grid, turn]) => (turn ? grid : query(grid).transpose().grid()))
  .map((grid) => ({ grid, [fc.toStringMethod]: () => sketch(grid) }));

const has = (tr, name) => tr.classList.contains(`spanwise-${name}`);
const bare = (text) => text.replaceAll(' (continued)', '');
const textOf = (cell) => cell.textContent;

/** A table's rows by what they are, each with the cell on each of its slots. */
function read(source) {
  const element = parse(source);
  const slots = slotsOf(element);
  const all = rowsOf(element).map((tr, y) => ({ tr, cells: slots[y] }));
  const head = all.filter(({ tr }) => tr.parentNode.tagName === 'THEAD');
  const notes = all.filter(({ tr }) => has(tr, 'note'));
  const repeated = all.filter(({ tr }) => has(tr, 'repeated'));
  const rows = all.filter((row) => ![...head, ...notes, ...repeated].includes(row));
  return { element, head, notes, repeated, rows, width: slots[0].length };
}

/** Each page with the rows and columns of the whole table that it should show, going by its size. */
function windowsOf(whole, pages) {
  // The stub is what makes the widths of one row of pages add up.
  const across = pages.findIndex((page, at) => at && page.startsRow) + 1 || pages.length + 1;
  const slices = pages.slice(0, across - 1);
  const surplus = slices.reduce((sum, { width }) => sum + width, 0) - whole.width;
  const stub = slices.length > 1 ? surplus / (slices.length - 1) : 0;
  let [top, left] = [0, stub];
  const windows = pages.map((page) => {
    const xs = [...range(stub), ...range(page.width - stub).map((x) => left + x)];
    const window = { page, top, left, xs, stub };
    left += page.width - stub;
    if (left === whole.width) [top, left] = [top + page.rows.length, stub];
    return window;
  });
  expect([top, left]).toEqual([whole.rows.length, stub]);
  return windows;
}

function expectSameCells(whole, { page, top, left, xs, stub }) {
  const wanted = [...whole.head, ...whole.rows.slice(top, top + page.rows.length)];
  const before = new Set(whole.rows[top - 1]?.cells.filter(({ scope }) => scope !== 'col'));
  const look = (cell, text) => [cell.tagName, text, cell.getAttribute('style')];
  const expected = wanted.map(({ tr, cells }) =>
    xs.map((x) => {
      const cell = cells[x];
      const isDetail = has(tr, 'detail') && cell === cells.at(-1);
      if (isDetail && left > stub) return look(cell, '');
      const isBanner =
        cell === cells.at(-1) &&
        cells.indexOf(cell) < (whole.head.some((row) => row.tr === tr) ? stub : Math.max(stub, 1));
      const cutLeft = left > stub && cells[left - 1] === cell && cells[left] === cell && !isBanner;
      const isCut = (before.has(cell) || cutLeft) && textOf(cell);
      return look(cell, `${textOf(cell)}${isCut ? ' (continued)' : ''}`);
    }),
  );
  const shown = [...page.head, ...page.rows];
  expect(shown.map(({ cells }) => cells.map((cell) => look(cell, textOf(cell))))).toEqual(expected);
  expect(shown.map(({ tr }) => tr.className)).toEqual(wanted.map(({ tr }) => tr.className));
  expect(page.element.dir).toBe(whole.element.dir);
}

const indentOf = (cell) => Number(/([\d.]+)rem\)/.exec(cell.getAttribute('style'))?.[1] ?? 0);

/** The nearest labels among `above` that are each less indented than the one after. */
function ancestorsAmong(above, indent) {
  const at = above.findLastIndex((cell) => indentOf(cell) < indent);
  return at < 0 ? [] : [...ancestorsAmong(above.slice(0, at), indentOf(above[at])), above[at]];
}

/** The headings of an outline and the parents in a tree that a row stands under. */
function ancestorsOf({ rows }, y) {
  const [{ tr, cells }, above] = [rows[y], rows.slice(0, y)];
  const nameIn = (row) => row.cells.find((cell) => /^n\d/.test(textOf(cell))) ?? [];
  const headings = above.filter((row) => has(row.tr, 'heading')).map((row) => row.cells[0]);
  const level = tr.parentNode.tagName === 'TFOOT' ? 0 : textOf(cells[0]) ? indentOf(cells[0]) : 9;
  const [name] = [nameIn(rows[y])].flat();
  return [
    ...ancestorsAmong(headings, level),
    ...ancestorsAmong(above.flatMap(nameIn), name ? indentOf(name) : 0),
  ].map(textOf);
}

function expectOwnNotes(whole, { page }) {
  const marks = [...page.element.querySelectorAll('sup')].flatMap((mark) =>
    textOf(mark).split(','),
  );
  const texts = ({ notes }) => notes.map(({ tr }) => textOf(tr));
  expect(texts(page).slice(0, -1)).toEqual(
    texts(whole).filter((text) => text === 'Source' || marks.includes(text.split(' ')[0])),
  );
  const ids = [...page.element.querySelectorAll('[id]')].map(({ id }) => id);
  for (const cell of page.element.querySelectorAll('[headers], [aria-describedby]')) {
    const named = `${cell.getAttribute('headers') ?? ''} ${cell.getAttribute('aria-describedby') ?? ''}`;
    expect(ids).toEqual(expect.arrayContaining(named.match(/\S+/g) ?? []));
  }
  return ids;
}

/** A number that stands once in the whole table has on its page all the headers that it had. */
function expectSameHeaders(known, { page }) {
  for (const [text, headers] of Object.entries(headersByText(page.element))) {
    const words = bare(headers).split(' ');
    if (text in known)
      expect(words, text).toEqual(expect.arrayContaining(known[text].split(' ').filter(Boolean)));
  }
}

function headersOfUniqueNumbers({ element }) {
  const texts = [...element.querySelectorAll('td')].map(textOf);
  const isUnique = (text) =>
    /^[\d,]+$/.test(text) && texts.indexOf(text) === texts.lastIndexOf(text);
  return Object.fromEntries(
    Object.entries(headersByText(element)).filter(([text]) => isUnique(text)),
  );
}

it('cuts any table into windows that add up to it', () => {
  const counts = fc.record({
    rows: fc.constantFrom(1, 3, 4, 5, 6, 8, 9, 10, 12),
    cols: fc.constantFrom(2, 3, 4, 6, 20),
    pagePerGroup: fc.constantFrom(0, 0, 0, 1, 2),
  });
  fc.assert(
    fc.property(tables, counts, ({ grid }, options) => {
      const whole = read(toHtml(grid));
      const across = paginate(grid, { cols: options.cols }).length;
      const pages = paginate(grid, options).map((page, at) => ({
        ...read(page),
        startsRow: at % across === 0,
      }));
      const known = headersOfUniqueNumbers(whole);
      const ids = windowsOf(whole, pages).flatMap((window, index) => {
        const { page, top, stub } = window;
        expectSameCells(whole, window);
        if (index === pages.length >> 1) expectSameHeaders(known, window);
        expect(page.element.caption?.textContent).toBe(whole.element.caption?.textContent);
        expect(textOf(page.notes.at(-1).tr)).toBe(`Page ${index + 1} of ${pages.length}`);
        // A transposed table may have the headers of its columns in a body, and repeats them too.
        const headings = page.repeated.filter(
          ({ cells }) => /continued/.test(textOf(cells.at(-1))) && cells.at(-1).scope !== 'col',
        );
        expect(headings.map(({ cells }) => textOf(cells.at(-1)))).toEqual(
          ancestorsOf(whole, top).map((label) => `${label} (continued)`),
        );

        const counted = page.rows.filter(({ tr }) => !has(tr, 'detail')).length;
        expect(counted).toBeLessThanOrEqual(Math.max(options.rows - page.repeated.length, 1));
        if (across > 1) expect(page.width - stub).toBeLessThanOrEqual(options.cols);
        const [first, last] = [page.rows[0].tr, page.rows.at(-1).tr];
        expect(has(first, 'detail')).toBe(false);
        // With less room, what belongs together may be more than a page.
        if (options.rows - page.repeated.length >= 8 && top) {
          expect(has(last, 'heading')).toBe(false);
          expect((has(first, 'subtotal') || has(first, 'total')) && !has(first, 'heading')).toBe(
            false,
          );
        }
        return expectOwnNotes(whole, window);
      });
      expect(new Set(ids).size).toBe(ids.length);
    }),
    { seed: 24, numRuns: 40, endOnFailure: true },
  );
});
