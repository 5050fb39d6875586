import { readFileSync } from 'node:fs';
import { h } from 'preact';
import { render } from 'preact-render-to-string';
import * as core from 'spanwise';
import { copyTable } from 'spanwise/clipboard';
import { toCsv } from 'spanwise/csv';
import { fromHtml } from 'spanwise/html';
import { Cell, Col, Row, Section, Table, typed } from 'spanwise/preact';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { PivotTable } from 'spanwise/preact/pivot';
import { VirtualTable } from 'spanwise/preact/virtual';
import { layoutPages, paginate, printTable } from 'spanwise/print';
import { sqlSource } from 'spanwise/sql';
import { toMarkdown, toText } from 'spanwise/text';
import { toXlsx } from 'spanwise/xlsx';
import { describe, expect, it } from 'vitest';
import { sketch } from './support/read';

// Walks every public function with a misspelt option, and each option with every type that it lacks.

const SAMPLES = {
  boolean: true,
  number: 2,
  string: 'rows',
  list: [2],
  object: { some: 2 },
  function: () => 1,
};

const FIELD = 'string number function';
const NAME = 'string number list';
const SETTINGS = {
  captionProps: 'object',
  locale: 'string object',
  timeZone: 'string',
  words: 'object',
  noteMarks: 'string list',
  linkHeaders: 'boolean',
  scroll: 'boolean string',
  numberFormat: 'object function',
  subtotals: 'boolean',
  rollUp: 'boolean',
  outline: 'boolean',
  sortGroups: 'boolean',
  notes: 'list',
};
const DATA = {
  ...SETTINGS,
  id: 'string',
  className: 'string',
  attributes: 'object',
  rules: 'list object',
  stripes: 'boolean list',
};
const ROWS = {
  rowKey: FIELD,
  groupBy: `${FIELD} list object`,
  rowHeaders: 'boolean number list function',
  childRows: FIELD,
  totalRecords: 'string',
  rowProps: 'function',
  detail: 'function',
  stripes: 'boolean list',
};
const RECORDS = { ...DATA, ...ROWS, cols: 'list', labels: 'list object function' };
const FIELDS = `${FIELD} list object`;
const PIVOT = {
  ...DATA,
  rows: FIELDS,
  cols: FIELDS,
  values: FIELDS,
  valuesOn: 'string',
  totals: 'boolean object',
};
const COL = {
  labelProps: 'object',
  hidden: 'boolean',
  width: 'string number',
  className: 'string',
  cellProps: 'object function',
  header: 'boolean',
  field: FIELD,
  render: 'function',
  format: 'object function',
  total: 'string function object',
  calculate: 'function',
  parse: 'function',
  compare: 'function',
  align: 'string',
  alignDecimals: 'boolean',
  excelFormat: 'string',
  merge: 'boolean',
  kind: 'string',
  sortable: 'boolean',
  filter: 'string',
  hideable: 'boolean',
  priority: 'number',
};
const CELL = {
  header: 'boolean',
  openEnd: 'boolean',
  format: 'object function',
  kind: 'string',
};
const ROW = {
  labelProps: 'object',
  hidden: 'boolean',
  total: 'boolean',
  format: 'object function',
};
const GROUP = {
  field: FIELD,
  by: 'string',
  yearStart: 'number',
  weekStart: 'string',
  label: 'string',
  order: 'string list function',
  labels: 'object function',
  format: 'object function',
  parse: 'function',
};
const SCALE = {
  row: NAME,
  col: NAME,
  section: 'string',
  min: 'number',
  max: 'number',
  per: 'string',
};
const HTML = { renderNode: 'function', sortLinks: 'object', inlineStyles: 'boolean' };
const PAGE = { pagePerGroup: 'boolean number', repeatCols: 'number', words: 'object' };
const PAPER = {
  ...PAGE,
  paper: 'string list',
  landscape: 'boolean',
  margin: 'string number',
  renderNode: 'function',
};
const NODE = { label: FIELD, order: FIELD };
const CONTROLS = {
  ...Object.fromEntries(
    'sortable filterable clearFilters foldable foldAll hideable expandable selectChildren selectsAll loading'
      .split(' ')
      .map((name) => [name, 'boolean']),
  ),
  selectable: 'boolean function',
  debounce: 'number',
  pageSize: 'number',
  pageSizes: 'list',
  printLimit: 'number',
  rowCount: 'number',
  sourceKey: 'string number',
  foldTo: 'string',
  toolbar: 'function',
  onStateChange: 'function',
  words: 'object',
};

const data = [{ id: 1, up: null, left: 1, right: 2 }];
const grid = core.fromRecords(data);
const source = sqlSource({ dialect: 'sqlite', from: 'sales', run: () => [] });
const inTable = (marker) => render(h(Table, null, marker));
const plus = (base, call) => (options) =>
  call(options?.constructor === Object ? { ...base, ...options } : options);

/** By the name of an export: a call with options, and the types that each option takes. */
const FUNCTIONS = {
  fromRecords: [(options) => core.fromRecords(data, options), RECORDS],
  fromRows: [
    (options) => core.fromRows([[1]], options),
    {
      ...DATA,
      head: 'list number',
      foot: 'list number',
      rowHeaders: ROWS.rowHeaders,
      cols: 'list',
      kinds: 'list',
    },
  ],
  fromHtml: [
    (options) => fromHtml('<table><tr><td>1</table>', options),
    { ...DATA, table: 'string number', head: 'number', cols: 'list' },
  ],
  matrix: [
    core.matrix,
    {
      ...DATA,
      rows: 'list',
      cols: 'list',
      values: 'list function',
      format: 'object function',
      rowHeaders: 'boolean',
      rollUp: 'boolean object',
    },
  ],
  pivot: [(options) => core.pivot(data, options), PIVOT],
  fromAggregates: [(options) => core.fromAggregates([], options), PIVOT],
  schedule: [
    plus({ start: () => '09:00', end: () => '10:00' }, (options) => core.schedule(data, options)),
    {
      ...DATA,
      start: FIELD,
      end: FIELD,
      spansAll: FIELD,
      rows: FIELDS,
      cols: FIELDS,
      step: 'number string',
      from: 'string',
      to: 'string',
      dayStart: 'string',
      overlap: 'string',
      layout: 'string',
      render: 'function',
      cellProps: 'function',
      timeFormat: 'object',
      dayFormat: 'object',
      words: 'object',
    },
  ],
  streamRecords: [
    (options) => core.streamRecords(data, options),
    { ...RECORDS, renderNode: 'function', sortLinks: 'object' },
  ],
  treeFromAdjacency: [
    plus({ id: 'id', parent: 'up' }, (options) => core.treeFromAdjacency(data, options)),
    { ...NODE, id: FIELD, parent: FIELD },
  ],
  treeFromPaths: [
    plus({ path: 'id' }, (options) => core.treeFromPaths(data, options)),
    { ...NODE, path: FIELD, separator: 'string' },
  ],
  treeFromNestedSets: [
    plus({ id: 'id', left: 'left', right: 'right' }, (options) =>
      core.treeFromNestedSets(data, options),
    ),
    { ...NODE, id: FIELD, left: FIELD, right: FIELD },
  ],
  treeFromClosure: [
    plus({ id: 'id', ancestor: 'id', descendant: 'id' }, (options) =>
      core.treeFromClosure(data, data, options),
    ),
    { ...NODE, id: FIELD, ancestor: FIELD, descendant: FIELD },
  ],
  heatMap: [core.heatMap, { ...SCALE, mid: 'number', colors: 'list' }],
  dataBars: [core.dataBars, { ...SCALE, color: 'string', negativeColor: 'string' }],
  sparklines: [
    core.sparklines,
    { ...SCALE, type: 'string', color: 'string', width: 'number', height: 'number' },
  ],
  toMarkdown: [(options) => toMarkdown(grid, options), { spans: 'string' }],
  toText: [(options) => toText(grid, options), { borders: 'string' }],
  positionClasses: [core.positionClasses, { rows: 'object', cells: 'object', section: 'string' }],
  parseNumber: [core.parseNumber, { locale: 'string', missing: 'list' }],
  parseDate: [
    core.parseDate,
    { locale: 'string', missing: 'list', order: 'string', yearsFrom: 'number' },
  ],
  toHtml: [(options) => core.toHtml(grid, options), HTML],
  toHtmlChunks: [(options) => core.toHtmlChunks(grid, options), HTML],
  toHtmlRows: [(options) => core.toHtmlRows(grid, 0, 1, options), HTML],
  toCsv: [
    (options) => toCsv(grid, options),
    {
      details: 'boolean',
      separator: 'string',
      bom: 'boolean',
      spans: 'string',
      decimal: 'string',
      dates: 'string',
    },
  ],
  toXlsx: [
    (options) => toXlsx(grid, options),
    { details: 'boolean', sheet: 'string number', caption: 'boolean' },
  ],
  copyTable: [(options) => copyTable(grid, options), { details: 'boolean' }],
  paginate: [(options) => paginate(grid, options), { ...PAGE, rows: 'number', cols: 'number' }],
  layoutPages: [(options) => layoutPages(grid, undefined, options), PAPER],
  printTable: [(options) => printTable(grid, options), PAPER],
  typed: [typed, { strict: 'boolean' }],
  sqlSource: [
    plus({ dialect: 'sqlite', from: 'sales', run: () => [] }, sqlSource),
    {
      dialect: 'string',
      from: 'string list object',
      run: 'function',
      where: 'object',
      fields: 'object',
      values: 'object',
      types: 'object',
    },
  ],
};

/** The same for methods, and for objects within options. */
const PARTS = {
  'a column': [
    plus({ name: 'id' }, (col) => core.fromRecords(data, { cols: [{ ...col }] })),
    { ...COL, children: 'list' },
  ],
  'a field of groupBy': [
    plus({ field: 'id' }, (field) => core.fromRecords(data, { groupBy: { ...field } })),
    GROUP,
  ],
  'a field of a pivot': [
    plus({ field: 'id' }, (field) => core.pivot(data, { rows: [{ ...field }] })),
    {
      ...GROUP,
      top: 'number',
      keepEmpty: 'boolean',
      subtotals: 'boolean',
      tree: 'list',
      calculated: 'list',
    },
  ],
  'a value of a pivot': [
    (value) => core.pivot(data, { values: [{ ...value }] }),
    {
      field: FIELD,
      aggregate: 'string function object',
      calculate: 'function',
      hidden: 'boolean',
      showAs: 'string',
      along: FIELD,
      format: 'object function',
      excelFormat: 'string',
      parse: 'function',
      priority: 'number',
      name: 'string',
    },
  ],
  'a note': [
    plus({ content: 'Note' }, (note) => core.fromRecords(data, { notes: [{ ...note }] })),
    { row: NAME, col: NAME, section: 'string' },
  ],
  sortLinks: [
    plus({ href: () => '' }, (links) => core.toHtml(grid, { sortLinks: { ...links } })),
    { href: 'function', col: 'string', direction: 'string', minRows: 'number' },
  ],
  'a sheet of toXlsx': [(options) => toXlsx([{ grid, ...options }]), FUNCTIONS.toXlsx[1]],
  'the rows of positionClasses': [
    (rows) => core.positionClasses({ rows }),
    { first: 'string', last: 'string', stripes: 'list' },
  ],
  'the words of a page': [
    (words) => paginate(grid, { words }),
    { continued: 'string', page: 'function' },
  ],
  body: [(options) => core.table().body(data, options).grid(), { ...ROWS, labels: RECORDS.labels }],
  render: [(options) => core.table().body(data).render(options), HTML],
  sortBy: [
    plus({ col: 'id' }, (key) => core.query(grid).sortBy([key])),
    { col: NAME, direction: 'string' },
  ],
  where: [
    plus({ values: [1] }, (condition) => core.query(grid).where(condition)),
    { col: NAME, row: NAME, kind: 'string', values: 'list' },
  ],
  join: [(options) => core.query(grid).join(grid, options), { by: 'string' }],
  union: [(options) => core.query(grid).union(grid, options), { by: 'string' }],
  'the pivot of a source': [(options) => source.pivot(options), PIVOT],
  'a query of a source': [(call) => source.aggregates({}, call), { signal: 'object' }],
  drill: [(call) => source.drill({}, {}, call), { signal: 'object', limit: 'number' }],
  pivots: [(options) => source.pivots({ fields: ['id'] }, options), { maxCells: 'number' }],
  records: [
    plus({ cols: ['id'], rowKey: 'id' }, (options) => source.records(options)),
    {
      cols: 'list',
      rowKey: 'string',
      groupBy: 'string list object',
      include: 'list',
      skip: 'list',
      sortBy: 'object',
      searchIn: 'object',
      parentKey: 'string',
      childRows: 'string',
      totalRecords: 'string',
      maxRows: 'number',
      count: 'boolean',
    },
  ],
};

/** These take any other name for an attribute. */
const WITH_ATTRIBUTES = {
  table: [(options) => core.table(options).grid(), SETTINGS],
  td: [(options) => core.table().td(0, 0, 1, options).grid(), CELL],
  addRow: [(options) => core.table().addRowName(0, options).grid(), ROW],
  Table: [(props) => render(h(Table, { data, ...props })), { ...SETTINGS, ...ROWS, cols: 'list' }],
  Col: [(props) => inTable(h(Col, { name: 'id', ...props })), COL],
  Section: [(props) => inTable(h(Section, { data, ...props })), { ...ROWS, name: 'string' }],
  Row: [(props) => inTable(h(Row, props)), ROW],
  Cell: [(props) => inTable(h(Cell, { row: 0, col: 0, ...props })), CELL],
  Rule: [
    (rule) => core.toHtml(core.fromRecords(data, { rules: [rule] })),
    {
      target: 'string',
      section: 'string',
      at: 'string',
      kind: 'string',
      when: 'function',
      define: 'object',
      attributes: 'object',
      format: 'string object function',
      tag: 'string function',
      skip: 'boolean function',
      rowSpan: 'number function',
    },
  ],
  InteractiveTable: [(props) => render(h(InteractiveTable, { data, ...props })), CONTROLS],
  VirtualTable: [
    (props) => render(h(VirtualTable, { data, height: 100, ...props })),
    { height: 'number string', virtualCols: 'boolean', sortable: 'boolean' },
  ],
  PivotTable: [
    (props) => render(h(PivotTable, { data, ...props })),
    {
      fields: 'list',
      values: 'list',
      include: 'list',
      source: 'function',
      sourceKey: 'string number',
      firstReply: 'object',
      onStateChange: 'function',
      onCellClick: 'function',
      drillable: 'boolean',
      exportable: 'boolean',
      height: 'number string',
      words: 'object',
      viewRef: 'object',
      toolbar: 'function',
      totals: 'boolean object',
      subtotals: 'boolean',
      outline: 'boolean',
    },
  ],
  requestFor: [(props) => core.requestFor({ cols: ['id'], ...props }), CONTROLS],
  'the words of the controls': [
    (words) => render(h(InteractiveTable, { data, words })),
    { filter: 'string', pageStatus: 'function' },
  ],
};

/** They take no options, or what was stored, which may be anything. Markers are read by `Table`. */
const WITHOUT_OPTIONS =
  'TableError layout lookup query raw stateFromParams stateToParams sql collect createTable createInteractiveTable Cols Note';

async function refusal(call, options) {
  try {
    await call(options);
  } catch (error) {
    return error instanceof core.TableError ? error.message : `Crashed: ${error}`;
  }
  return 'Accepted';
}

it('walks every function of the package', async () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const names = new Set();
  for (const [entry, { types }] of Object.entries(exports)) {
    const module = types ? await import(/* @vite-ignore */ `spanwise${entry.slice(1)}`) : {};
    for (const [name, value] of Object.entries(module)) {
      if (typeof value === 'function') names.add(name);
    }
  }
  const walked = [
    ...Object.keys({ ...FUNCTIONS, ...WITH_ATTRIBUTES }),
    ...WITHOUT_OPTIONS.split(' '),
  ];
  expect(names.size).toBeGreaterThan(40);
  expect([...names].filter((name) => !walked.includes(name))).toEqual([]);
});

describe('a misspelt option', () => {
  // These two may carry more than they need: see "what the types allow".
  const { sortLinks, sortBy, ...strict } = { ...FUNCTIONS, ...PARTS };
  it.each(Object.entries(strict))('is refused by %s', async (_, [call]) => {
    expect(await refusal(call, { colours: 1 })).toMatch(/no option "colours"|A condition is/);
  });
});

describe('options that are no object', () => {
  const calls = Object.entries({ ...FUNCTIONS, table: WITH_ATTRIBUTES.table });
  it.each(calls)('are refused by %s', async (_, [call]) => {
    for (const options of [true, 'rows', null, ['rows'], () => {}]) {
      expect(await refusal(call, options)).toMatch(/takes an object of options/);
    }
  });
});

describe('an option of the wrong type', () => {
  const calls = Object.entries({ ...FUNCTIONS, ...PARTS, ...WITH_ATTRIBUTES });
  it.each(calls)('is refused by %s', async (_, [call, types]) => {
    // Some cannot finish here, for want of a page or a database.
    const usual = await refusal(call, {});
    const missed = [];
    for (const [option, allowed] of Object.entries(types)) {
      for (const [type, sample] of Object.entries(SAMPLES)) {
        if (allowed.includes(type)) continue;
        const outcome = await refusal(call, { [option]: sample });
        if (outcome === usual || /^(Accepted|Crashed)/.test(outcome))
          missed.push(`${option} as ${type}: ${outcome}`);
      }
    }
    expect(missed).toEqual([]);
  });
});

it('refuses a word that is not among the choices', () => {
  expect(() => core.pivot(data, { rows: [{ field: 'id', order: 'descending' }] })).toThrow(
    'order is "asc" or "desc", not "descending".',
  );
  expect(() => core.fromRecords(data, { totalRecords: 'leafs' })).toThrow(/totalRecords is "all"/);
});

it('refuses what lookup cannot read', () => {
  for (const given of [[new Map([['a', 'b']])], ['a'], [{}, 'id']]) {
    expect(() => core.lookup(...given)).toThrow(/lookup takes a plain object/);
  }
});

describe('what the types allow', () => {
  it('includes any value of an attribute in the builder', () => {
    const builder = core.table().td(0, 0, 'a').td(1, 0, 'b');
    expect(sketch(builder.setRowAttribute(0, 'hidden', 'hidden'))).toBe('b');
  });

  it('includes one object of options for toHtml and toHtmlRows', () => {
    expect(core.toHtmlRows(grid, 0, 1, { inlineStyles: false })).toBe(core.toHtmlRows(grid, 0));
  });

  it('includes sort keys and sort links with more than they need', () => {
    const key = { col: 'id', direction: 'desc', label: 'Newest' };
    const sorted = core.query(grid).sortBy([key, { col: 'id', label: 'Oldest' }]);
    expect(
      core.toHtml(sorted, { sortLinks: { ...key, page: 2, minRows: 1, href: () => '#' } }),
    ).toContain('descending');
    expect(() => core.query(grid).sortBy([{ col: 'id', dir: 'desc' }])).toThrow('no option "dir"');
  });

  it('includes a dictionary with more than the words of the controls', () => {
    const words = { filter: 'Suche', save: 'Speichern' };
    expect(render(h(InteractiveTable, { data, words, filterable: true }))).toContain('Suche');
  });
});

it('takes a falsy value for "off", and the index of map for no options', () => {
  expect(sketch(core.pivot(data, { totals: 0, rules: null, className: false }))).toBe('Count / 1');
  expect([grid, grid].map(core.toHtml)).toEqual([core.toHtml(grid), core.toHtml(grid)]);
});
