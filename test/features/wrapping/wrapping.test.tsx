import { query } from 'spanwise';
import { expect, it, onTestFinished, vi } from 'vitest';
import {
  act,
  Cell,
  Component,
  collect,
  createContext,
  InteractiveTable,
  mount,
  Row,
  renderToString,
  Section,
  Table,
  useContext,
  useState,
  VirtualTable,
} from '#framework';
import { canonical, sketch } from '../../support/read';

const ORDERS = [
  { id: 1, shop: 'Oslo', sold: 20 },
  { id: 2, shop: 'Oslo', sold: 5 },
  { id: 3, shop: 'Rome', sold: 7 },
];
const Owner = createContext('nobody');
const Who = () => <>{useContext(Owner)}</>;
const owned = (element, record) => (
  <Owner.Provider value={`o${record.id}`}>{element}</Owner.Provider>
);
const who = { name: 'who', render: () => <Who /> };
const sold = { name: 'sold', total: 'sum' };

it.each([
  ['Table', Table],
  ['InteractiveTable', InteractiveTable],
  ['VirtualTable', VirtualTable],
])("puts a provider around each record's row of a %s, and keeps spans and totals", (name, Kind) => {
  const more = name === 'VirtualTable' ? { height: 400 } : {};
  const { container } = mount(
    <Kind data={ORDERS} groupBy="shop" cols={[who, sold]} wrapRow={owned} {...more} />,
  );
  expect(sketch(container.innerHTML)).toBe(
    'Shop | Who | Sold / Oslo(r3) | o1 | 20 / o2 | 5 / Subtotal | 25 / Rome(r2) | o3 | 7 / Subtotal | 7 / Total | | 32',
  );
});

it("wraps a column's cells, but not its header or its total", () => {
  const seen = [];
  const wrapCell = (cell, record) => {
    seen.push([cell.type, cell.props.children, record.id]);
    return cell;
  };
  const html = renderToString(<Table data={ORDERS} cols={['shop', { ...sold, wrapCell }]} />);
  expect(seen).toEqual([
    ['td', 20, 1],
    ['td', 5, 2],
    ['td', 7, 3],
  ]);
  expect(canonical(html)).toEqual(
    canonical(renderToString(<Table data={ORDERS} cols={['shop', sold]} />)),
  );
});

it('gives a row whose cells are its children, also on a server', () => {
  const wrapRow = (row, { id }) => <tr data-id={id}>{row.props.children}</tr>;
  expect(renderToString(<Table data={[ORDERS[2]]} cols={['shop']} wrapRow={wrapRow} />)).toContain(
    '<tr data-id="3"><td>Rome</td></tr>',
  );
});

it('lets an error boundary take the place of one placed row', () => {
  class Boundary extends Component {
    state = { failed: false };
    static getDerivedStateFromError = () => ({ failed: true });
    render() {
      return this.state.failed ? (
        <tr>
          <td>Failed</td>
        </tr>
      ) : (
        this.props.children
      );
    }
  }
  const Broken = () => {
    throw new Error('broken');
  };
  // React logs each error that a boundary catches.
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const guard = (row) => <Boundary>{row}</Boundary>;
  const { container } = mount(
    <Table>
      <Row wrapRow={guard}>
        <Cell col="a">
          <Broken />
        </Cell>
      </Row>
      <Row wrapRow={guard}>
        <Cell col="a">Fine</Cell>
      </Row>
    </Table>,
  );
  expect(sketch(container.innerHTML)).toBe('Failed / Fine');
});

it("keeps the state of a row's wrapper with its record through a sort", () => {
  function Counted({ children }) {
    const [clicks, setClicks] = useState(0);
    return (
      <tr title={`${clicks}`} onClick={() => setClicks(clicks + 1)}>
        {children.props.children}
      </tr>
    );
  }
  const list = (data) => (
    <Table cols={['sold']}>
      <Section data={data} rowKey="id" wrapRow={(row) => <Counted>{row}</Counted>} />
    </Table>
  );
  const { container, rerender } = mount(list(ORDERS));
  act(() => container.querySelector('tbody tr').click());
  rerender(list(ORDERS.toReversed()));
  expect(
    Array.from(container.querySelectorAll('tbody tr'), (row) => `${row.textContent}:${row.title}`),
  ).toEqual(['7:0', '5:0', '20:1']);
});

it('gives each side of a join its own records', () => {
  const left = collect(<Table data={ORDERS} rowKey="id" cols={[who]} wrapRow={owned} />);
  const wrapCell = (cell, { plan }) => owned(cell, { id: plan });
  const right = collect(
    <Table data={[{ id: 2, plan: 9 }]} rowKey="id" cols={[{ ...who, name: 'plan', wrapCell }]} />,
  );
  expect(sketch(renderToString(<Table grid={query(left).join(right).limit(1, 1)} />))).toBe(
    'Who | Plan / o2 | o9',
  );
});

it('points a provider among the markers to wrapRow', () => {
  const table = (
    <Table>
      <Owner.Provider value="x">
        <Row />
      </Owner.Provider>
    </Table>
  );
  expect(() => collect(table)).toThrow(/use wrapRow or wrapCell/);
});

it.each([
  ['invalid-value', /wrapRow of row "1": it must return an element/, { wrapRow: () => {} }],
  ['invalid-value', /wrapCell of row "1"/, { cols: [{ name: 'shop', wrapCell: () => null }] }],
  ['callback', /wrapRow of row "1": TypeError/, { wrapRow: (_, order) => order.no.field }],
])('gives %s for a wrapper that returns nothing or throws: %s', (code, message, props) => {
  expect(() => renderToString(<Table data={ORDERS} rowKey="id" {...props} />)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
