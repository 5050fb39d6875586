import { signal } from '@preact/signals';
import { expect, it } from 'vitest';
import { act, Cell, InteractiveTable, mount, Row, Table } from '#framework';
import { sketch } from '../../support/read';
import '../../support/quiet';

const set = (target, value) =>
  act(() => {
    target.value = value;
  });

it.each([
  ['is a signal', {}],
  ['reads a signal', { field: ({ n }) => n.value }],
])('sums and sorts a field that %s, also from another page', (_, col) => {
  const data = [5, 7, 9].map((n) => ({ n: signal(n) }));
  const { container } = mount(
    <InteractiveTable
      data={data}
      cols={[{ name: 'n', total: 'sum', ...col }]}
      defaultState={{ sort: [{ col: 'n', direction: 'desc' }] }}
      pageSize={2}
    />,
  );
  set(data[0].n, 15);
  expect(sketch(container)).toBe('| N / | 15 / | 9 / Total | 31');
  act(() => container.querySelectorAll('button')[1].click());
  set(data[0].n, 1);
  expect(sketch(container)).toBe('| N / | 1 / Total | 17');
});

it.each([Table, InteractiveTable])('follows a signal in a wrapper and as content', (AnyTable) => {
  const [read, shown] = [signal(1), signal(2)];
  const Reader = () => (
    <Row>
      <Cell col="n">{read.value}</Cell>
    </Row>
  );
  const { container } = mount(
    <AnyTable cols={[{ name: 'n', total: 'sum' }]}>
      <Reader />
      <Row>
        <Cell col="n">{shown}</Cell>
      </Row>
    </AnyTable>,
  );
  set(read, 10);
  set(shown, 20);
  expect(sketch(container)).toBe('| 10 / | 20 / Total | 30');
});

it('filters, groups and formats by what a signal holds', () => {
  const data = ['Oslo', 'Rome'].map((shop) => ({
    shop: signal(shop),
    at: signal(new Date(0)),
    n: signal(0.5),
  }));
  const { container } = mount(
    <InteractiveTable
      data={data}
      groupBy="shop"
      cols={['at', { name: 'n', format: { style: 'percent' } }]}
      defaultState={{ filter: 'rome' }}
    />,
  );
  expect(sketch(container, 'body')).toBe('Rome | Jan 1, 1970 | 50%');
});
