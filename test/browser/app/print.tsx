import { dataBars, fromRecords, heatMap, query, raw } from 'spanwise';
import * as print from 'spanwise/print';
import { InteractiveTable } from '#interactive';
import { mount } from '#mount';
import { renderNode } from '#static';

const range = (count) => Array.from({ length: count }, (_, at) => at);

/** Each value names its place: 1_000_000 + 1000 × row + column. Sums are left to other digits. */
const valueAt = (y, x) => 1_000_000 + 1000 * y + x;
const plain = { useGrouping: false };

const recordsOf = (rows, cols) =>
  range(rows).map((y) => ({
    region: `Region${Math.floor(y / 47)}`,
    city: `City${Math.floor(y / 9)}`,
    shop: `Shop${y}`,
    ...Object.fromEntries(range(cols).map((x) => [`c${x}`, valueAt(y, x)])),
  }));

const colsOf = (count, total) =>
  range(Math.ceil(count / 12)).map((year) => ({
    name: `Year${year}`,
    label: `Year${year}`,
    children: range(count)
      .slice(year * 12, year * 12 + 12)
      .map((x) => ({ name: `c${x}`, field: `c${x}`, label: `Col${x}`, format: plain, total })),
  }));

const SHOP = { name: 'shop', header: true };
const report = (cols, options) => ({
  className: 'spanwise spanwise-sticky-head spanwise-sticky-stub',
  caption: 'Takings',
  groupBy: ['region', 'city'],
  cols: [SHOP, ...colsOf(cols, 'sum')],
  totalLabel: 'Everything',
  scroll: true,
  ...options,
});
const gridOf = (rows, cols, options) => fromRecords(recordsOf(rows, cols), report(cols, options));

const words = (count, letter) =>
  range(count)
    .map((at) => `${letter}${at}`)
    .join(' ');

/** Its height is known only once it has loaded. */
const PICTURE =
  'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="60"/>';
const Badge = ({ children }) => (
  <b>
    <img src={PICTURE} alt="" loading="lazy" />
    {children}
  </b>
);

const GRIDS = {
  wide: () => gridOf(50, 22),
  bare: () => gridOf(50, 14, { className: undefined }),
  outline: () => gridOf(50, 14, { outline: true }),
  rtl: () => gridOf(50, 14, { attributes: { dir: 'rtl' } }),
  long: () => gridOf(60, 3),
  turned: () => query(gridOf(20, 50)).transpose(),
  empty: () => fromRecords([], { className: 'spanwise', cols: ['a', 'b'], empty: 'Nothing' }),
  uneven: () =>
    gridOf(40, 14, {
      detail: ({ shop }, y) => y % 7 === 3 && `About ${shop}: ${words(40, `d${y}x`)}`,
      cols: [
        SHOP,
        ...colsOf(14),
        { name: 'remark', label: 'Remark', render: (_, __, y) => words((y % 5) * 5, 'w') },
      ],
      notes: [
        { section: 'caption', content: 'NoteOnCaption' },
        { row: 'Region0.City3', content: 'NoteOnCity3' },
        { col: 'Year1.c13', content: 'NoteOnCol13' },
        { content: 'SourceNote' },
      ],
    }),
  tall: () =>
    fromRecords(
      [
        { name: 'Before', text: 'short', more: 'first' },
        {
          name: 'Tall',
          text: words(1500, 't'),
          more: raw(`<ul><li>${words(90, 'l').replaceAll(' ', '</li><li>')}</li></ul>`),
        },
        { name: 'After', text: 'short', more: 'last', detail: words(1200, 'd') },
        { name: 'End', text: 'short', more: 'end' },
      ],
      {
        className: 'spanwise',
        cols: [{ name: 'name', header: true }, 'text', 'more'],
        detail: ({ detail }) => detail,
      },
    ),
  nested: () =>
    fromRecords(
      [
        {
          text: raw(
            `<div><p><b>${words(900, 'b')}</b> ${words(900, 'p')}</p><pre>\n\n${words(150, 'c').replaceAll(' ', '\n\n')}</pre>
            <ol><li>${words(150, 'o').replaceAll(' ', '</li><li>')}</li></ol>
            <ol reversed>${'<li>·</li>'.repeat(80)}</ol>
            <table>${words(150, 'r').replace(/\w+ ?/g, '<tr><td>$&</td><td>|</td></tr>')}</table></div>`,
          ),
        },
      ],
      { className: 'spanwise' },
    ),
  broad: () =>
    fromRecords(
      [
        {
          name: 'Broad',
          word: `A${'x'.repeat(300)}Z`,
          line: raw(`<span style="white-space: nowrap">${words(60, 'n')}</span>`),
          picture: raw(
            '<div style="height: 1500px; display: grid; align-content: space-between"><i>Top</i><i>Bottom</i></div>',
          ),
        },
      ],
      { className: 'spanwise', cols: [{ name: 'name', header: true }, 'word', 'line', 'picture'] },
    ),
  elements: () =>
    fromRecords(recordsOf(30, 1), {
      caption: <em>Badges</em>,
      cols: ['shop', { name: 'c0', render: (value) => <Badge>{value}</Badge> }],
    }),
};

const interactive = (rows, cols, options) => (
  <InteractiveTable data={recordsOf(rows, cols)} rowKey="shop" {...report(cols, options)} />
);

const TABLES = {
  grouped: () => interactive(60, 3),
  controls: () =>
    interactive(60, 3, {
      sortable: true,
      foldable: true,
      selectable: true,
      filterable: true,
      cols: [{ ...SHOP, filter: 'text' }, ...colsOf(3, 'sum')],
    }),
  outline: () => interactive(60, 3, { outline: true, sortable: true }),
  wide: () =>
    interactive(20, 22, { groupBy: undefined, sortable: true, cols: [SHOP, ...colsOf(22)] }),
  colours: () =>
    interactive(8, 2, {
      groupBy: undefined,
      rules: [
        heatMap({ col: 'Year0.c0', colors: ['#ff0000', '#ff0000'] }),
        dataBars({ col: 'Year0.c1', color: '#0000ff' }),
      ],
    }),
};

const app = document.querySelector('#app');

Object.assign(window, {
  layOut: async (name, options) =>
    (await print.layoutPages(GRIDS[name](), app, { renderNode, ...options })).length,
  printTable: (name, options) => print.printTable(GRIDS[name](), { renderNode, ...options }),
  show: (name) => mount(TABLES[name]()),
});
