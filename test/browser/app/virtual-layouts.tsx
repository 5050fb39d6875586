import { mount } from '#mount';
import { VirtualTable } from '#virtual';
import { painted, region } from './page';

const words = (count) => 'some words that wrap '.repeat(count);
const records = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, text: words(1 + (id % 12)) }));
const side = <aside>{words(20)}</aside>;
const beside = (outer, inner) => (table) => (
  <div style={outer}>
    {side}
    <div style={inner}>{table}</div>
  </div>
);
const below = (outer, inner) => (table) => (
  <div style={{ height: '400px', ...outer }}>
    <div style={{ height: '50px', flex: 'none' }} />
    <div style={inner}>{table}</div>
  </div>
);
const within = (style) => (table) => <div style={style}>{table}</div>;

const LAYOUTS = {
  flex: beside({ display: 'flex' }),
  flexGrowing: beside({ display: 'flex' }, { flex: 1 }),
  flexItem: (table) => (
    <div style={{ display: 'flex' }}>
      {side}
      {table}
    </div>
  ),
  grid: beside({ display: 'grid', gridTemplateColumns: 'auto auto' }),
  gridShares: beside({ display: 'grid', gridTemplateColumns: '1fr 2fr' }),
  float: within({ float: 'left' }),
  inline: within({ display: 'inline-block' }),
  absolute: within({ position: 'absolute' }),
  dialog: (table) => <dialog ref={(node) => void node?.showModal()}>{table}</dialog>,
  sized: within({ height: '350px' }),
  column: below({ display: 'flex', flexDirection: 'column' }, { flex: 1 }),
  rows: below({ display: 'grid', gridTemplateRows: 'auto 1fr' }),
  unsized: within({}),
};

let renders = 0;
const cols = ['id', { name: 'text', render: (text) => ++renders && text }];

/** The sizes once the page is still, and whether anything was rendered after that. */
async function look() {
  await painted();
  const before = renders;
  await painted();
  const { clientWidth, scrollWidth, offsetHeight, parentElement } = region();
  const page = document.documentElement;
  return {
    isStill: renders === before,
    overflow: Math.max(scrollWidth - clientWidth, page.scrollWidth - page.clientWidth),
    width: clientWidth,
    height: offsetHeight,
    whole: parentElement.offsetHeight,
    rows: region().querySelectorAll('[data-index]').length,
  };
}

function lay(layout, { count = 5000, ...props }) {
  mount(null);
  const table = <VirtualTable height={300} data={records(count)} cols={cols} {...props} />;
  mount(LAYOUTS[layout](table));
  return look();
}

Object.assign(window, { lay, look, painted, region });
