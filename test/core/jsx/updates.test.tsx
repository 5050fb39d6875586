import fc from 'fast-check';
import { raw } from 'spanwise';
import { expect, it } from 'vitest';
import { act, Cell, Cols, createContext, mount, Row, runtime, Table, useContext } from '#framework';
import { leanFeatures } from '../../../src/core/jsx/lean';
import { createTableComponent } from '../../../src/core/jsx/render';
import { GRID_FEATURES } from '../../../src/features/all';
import { canonical, sketch } from '../../support/read';
import { SEEDED } from '../../support/tables';
import '../../support/quiet';

/** A `Table` that lists the props of each element that it makes through `jsx`. */
function spyOnTable() {
  const made = [];
  const spied = {
    ...runtime,
    jsx(type, props, key) {
      made.push({ type, props });
      return runtime.jsx(type, props, key);
    },
  };
  const Spied = createTableComponent(leanFeatures(GRID_FEATURES), spied, (_, render) => render);
  return { made, Spied };
}

it('makes cells only for the rows that changed, even where records and styles are new objects', () => {
  const { made, Spied } = spyOnTable();
  const list = (names) => (
    <Spied
      data={names.map((name) => ({ id: name[0], name }))}
      rowKey="id"
      cols={[
        { name: 'name', header: true, className: 'n', cellProps: { style: { color: 'red' } } },
      ]}
    />
  );
  const { container, rerender } = mount(list(['ant', 'bee', 'cat']));
  made.length = 0;
  rerender(list(['cat', 'bug', 'ant']));
  expect(sketch(container, 'body')).toBe('cat / bug / ant');
  expect(made.filter(({ type }) => type === 'th').map(({ props }) => props.children)).toEqual([
    'bug',
  ]);
});

it('gives a row no props through which it could keep old records alive', () => {
  const { made, Spied } = spyOnTable();
  const record = { kind: 'k', size: { n: 1 } };
  mount(<Spied data={[record]} groupBy="kind" rowHeaders />);
  const reached = new Set(made.map(({ props }) => props));
  for (const value of reached) {
    if (typeof value !== 'object' || !value) continue;
    for (const inner of value instanceof Map ? value.values() : Object.values(value)) {
      reached.add(inner);
    }
  }
  expect([reached.has('k'), reached.has(record)]).toEqual([true, false]);
  expect([...reached].filter((value) => typeof value === 'function')).toEqual([]);
});

it('lets a context reach the content of a row that is skipped', () => {
  const Unit = createContext('');
  const ShowUnit = () => useContext(Unit);
  const content = <ShowUnit />;
  const page = (unit) => (
    <Unit.Provider value={unit}>
      <Table>
        <Cell row="r" col="c">
          {content}
        </Cell>
      </Table>
    </Unit.Provider>
  );
  const { container, rerender } = mount(page('kg'));
  rerender(page('lb'));
  expect(sketch(container)).toBe('lb');
});

it('follows a change of column or tag where all else in the row is equal', () => {
  const table = (cols, header) => (
    <Table>
      <Cols names={cols} />
      <Cell row="r" col="a" scope="row" header={header} />
      <Cell row="r" col="b" scope="row" />
    </Table>
  );
  const { container, rerender } = mount(table(['a', 'b']));
  const [a, b] = container.querySelectorAll('td');
  rerender(table(['b', 'a']));
  expect(b.nextSibling).toBe(a);
  rerender(table(['b', 'a'], true));
  expect(b.nextSibling.tagName).toBe('TH');
});

it('calls the latest handler', () => {
  const calls = [];
  const table = (name) => (
    <Table>
      <Cell row="r" col="c" onClick={() => calls.push(name)} />
    </Table>
  );
  const { container, rerender } = mount(table('old'));
  rerender(table('new'));
  act(() => container.querySelector('td').click());
  expect(calls).toEqual(['new']);
});

const ATTRIBUTES = [
  {},
  { title: 'a' },
  { title: 'b' },
  { title: 'a', lang: 'en' },
  { className: 'x', style: { color: 'red' } },
  { className: 'x', style: { color: 'blue' } },
  { className: 'x', style: { color: 'blue', width: '1px' } },
];
const CHOICES = {
  cols: [
    ['a', 'b'],
    ['b', 'a'],
    ['a', 'b', 'c'],
    ['c', 'a', 'b'],
  ],
  rows: [
    ['p', 'q'],
    ['q', 'p'],
    ['p', 'new', 'q'],
  ],
  content: ['text', 0, null, raw('<i>raw</i>'), <b key="b">bold</b>],
  cell: [...ATTRIBUTES, { header: true }, { openEnd: true }],
  row: ATTRIBUTES,
  stripes: [false, true],
};

it('shows after any run of changes what a fresh table shows', () => {
  const change = fc.constantFrom(
    ...Object.entries(CHOICES).flatMap(([name, values]) => values.map((one) => ({ [name]: one }))),
  );
  const table = ({ cols, rows, content, cell, row, stripes }) => (
    <Table stripes={stripes}>
      <Cols names={cols} />
      {rows.map((name) => (
        <Row key={name} {...(name === 'p' && row)}>
          <Cell col="a" {...(name === 'p' && cell)}>
            {name === 'p' ? content : name}
          </Cell>
        </Row>
      ))}
    </Table>
  );
  // A framework may leave an attribute behind, empty.
  const shown = ({ container }) =>
    JSON.stringify(canonical(container), (_, value) => {
      const isAttributes = value?.constructor === Object;
      return isAttributes
        ? Object.entries(value)
            .filter(([, text]) => text)
            .sort()
        : value;
    });
  fc.assert(
    fc.property(fc.array(change, { minLength: 12, maxLength: 12 }), (changes) => {
      let state = Object.fromEntries(Object.entries(CHOICES).map(([name, [one]]) => [name, one]));
      const updated = mount(table(state));
      for (const next of changes) {
        state = { ...state, ...next };
        updated.rerender(table(state));
        expect(shown(updated)).toBe(shown(mount(table(state))));
      }
    }),
    { ...SEEDED, numRuns: 40 },
  );
});
