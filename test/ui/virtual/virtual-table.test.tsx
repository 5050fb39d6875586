import { expect, it, vi } from 'vitest';
import { act, Cell, createRef, hydrate, renderToString, Section, VirtualTable } from '#framework';
import { sketch } from '../../support/read';
import { use } from '../../support/use';
import '../../support/quiet';

// Without layout every row counts as 36 pixels. test/browser/virtual.test.ts has the real thing.
const data = Array.from({ length: 1000 }, (_, id) => ({
  id,
  team: `T${Math.floor(id / 100)}`,
  won: 1,
}));
const cols = ['id', { name: 'won', total: 'sum' }];

function start(props) {
  const viewRef = createRef();
  const table = use(
    <VirtualTable height={16} data={data} cols={cols} rowKey="id" viewRef={viewRef} {...props} />,
  );
  return { ...table, scrollTo: (name) => act(() => void viewRef.current.scrollToRow(name)) };
}

it('renders the first window on a server, and hydrates it', () => {
  const element = <VirtualTable height={16} data={data} cols={cols} groupBy="team" />;
  const container = document.createElement('div');
  container.innerHTML = renderToString(element);
  expect(sketch(container, 'body')).toBe(
    'T0(r7) | 0 | 1 / 1 | 1 / 2 | 1 / 3 | 1 / 4 | 1 / 5 | 1 / 6 | 1 / | |',
  );
  expect(sketch(container, 'foot')).toBe('Total | | 1000');
  expect(container.querySelector('table').getAttribute('aria-rowcount')).toBe('1012');
  expect(container.querySelector('[data-spacer]').style.height).toBe(`${1003 * 36}px`);
  const cell = container.querySelector('td');
  hydrate(element, container);
  expect(container.querySelector('td')).toBe(cell);
});

it('clips spans to the window, and counts details in the row indexes', () => {
  const table = start({ groupBy: 'team', detail: ({ id }) => id % 100 === 1 && 'more' });
  table.scrollTo(300);
  expect(table.body()).toBe(
    '| | / T2(r6) | 295 | 1 / 296 | 1 / 297 | 1 / 298 | 1 / 299 | 1 / Subtotal | 100 / ' +
      'T3(r8) | 300 | 1 / 301 | 1 / more(c2) / 302 | 1 / 303 | 1 / 304 | 1 / 305 | 1 / 306 | 1 / | |',
  );
  const indexes = [...table.container.querySelectorAll('[aria-rowindex]')].map((row) =>
    Number(row.ariaRowIndex),
  );
  expect(indexes).toEqual([1, ...Array.from({ length: 14 }, (_, at) => 302 + at), 1022]);
});

it('scrolls to a group, and keeps the heading of an outline', () => {
  const table = start({ groupBy: 'team', outline: true, height: 100 });
  table.scrollTo('T7');
  expect(table.body()).toContain('699 | 1 / T7 | | 100 / | 700');
  table.scrollTo(750);
  expect(table.body()).toContain('| | / T7 | | 100 / | | / | 743 ');
});

it('gives rules no spacer to look at', () => {
  const table = start({
    rules: [
      { target: 'row', section: 'body', when: (row) => row.data.id === 501, className: 'mine' },
    ],
  });
  table.scrollTo(500);
  expect(table.container.querySelector('.mine').textContent).toBe('5011');
});

it('runs over several bodies of markers', () => {
  const section = (name) => (
    <Section key={name} name={name}>
      {data.slice(0, 50).map(({ id }) => (
        <Cell key={id} row={`${name}${id}`} col="x">
          {name + id}
        </Cell>
      ))}
    </Section>
  );
  const table = start({
    data: undefined,
    cols: undefined,
    rowKey: undefined,
    children: [section('a'), section('b')],
  });
  table.scrollTo('b0');
  expect(table.body().replaceAll(' / ', ' ').trim()).toMatch(
    /a44 a45 a46 a47 a48 a49.*b0 b1 b2 b3 b4 b5 b6/,
  );
});

it('reads the whole table for its notes and details once, not for each selection', () => {
  const [render, detail] = [vi.fn((won) => won), vi.fn(() => null)];
  const table = start({
    cols: ['id', { name: 'won', render, filter: 'range' }],
    notes: [{ row: '999', col: 'won', content: 'Late' }],
    detail,
    selectable: true,
  });
  const readsOutOfSight = () => [
    render.mock.calls.filter(([, { id }]) => id === 500).length,
    detail.mock.calls.filter(([{ id }]) => id === 500).length,
  ];
  const before = readsOutOfSight();
  const box = table.container.querySelector('tbody input');
  act(() => box.click());
  expect([box.checked, sketch(table.container, 'foot')]).toEqual([true, '1 Late(c3)']);
  expect(readsOutOfSight()).toEqual(before);
});

it('shows the empty message', () => {
  expect(start({ data: [], empty: 'Nothing' }).body()).toBe('Nothing(c2)');
});

it.each([undefined, 0, Number.NaN, ''])('refuses the height %s', (height) => {
  expect(() => renderToString(<VirtualTable height={height} data={data} />)).toThrow(
    'VirtualTable needs a height',
  );
});
