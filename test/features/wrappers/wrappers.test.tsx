import fc from 'fast-check';
import { toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import {
  act,
  Cell,
  Col,
  collect,
  createContext,
  createRef,
  Fragment,
  forwardRef,
  hydrate,
  InteractiveTable,
  memo,
  mount,
  Row,
  Rule,
  renderToString,
  StrictMode,
  Table,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from '#framework';
import { refusal, sketch } from '../../support/read';
import { SEEDED } from '../../support/tables';
import '../../support/quiet';

const click = (node) => act(() => node.click());

function Paid({ id }) {
  return (
    <Row>
      <Cell col="id">{id}</Cell>
      <Cell col="status">paid</Cell>
    </Row>
  );
}

function Overdue({ id }) {
  return (
    <Row>
      <Cell col="id">{id}</Cell>
      <Cell col="status">overdue</Cell>
    </Row>
  );
}

function Counter({ id }) {
  const [count, setCount] = useState(0);
  return (
    <Row onClick={() => setCount(count + 1)}>
      <Cell col="id">{id}</Cell>
      <Cell col="count">{count}</Cell>
    </Row>
  );
}

it('is compiled by the React Compiler only in that project', () => {
  expect(`${Paid}`.includes('$[0]')).toBe(process.env.PROJECT === 'compiled');
});

describe.each([
  ['Table', Table],
  ['InteractiveTable', InteractiveTable],
])('wrappers in %s', (_, AnyTable) => {
  it('show their own output when a keyed list is reversed', () => {
    const rows = [<Paid key="a" id="a" />, <Overdue key="b" id="b" />];
    const { container, rerender } = mount(<AnyTable>{rows}</AnyTable>);
    rerender(<AnyTable>{rows.toReversed()}</AnyTable>);
    expect(sketch(container)).toBe('b | overdue / a | paid');
  });

  it('drop the column that was turned off', () => {
    const SalaryCol = () => <Col name="salary" />;
    const NameCol = () => <Col name="name" />;
    const page = (admin) => (
      <AnyTable data={[{ name: 'Ann', salary: 1 }]}>
        {admin && <SalaryCol />}
        <NameCol />
      </AnyTable>
    );
    const { container, rerender } = mount(page(true));
    rerender(page(false));
    expect(sketch(container)).toBe('Name / Ann');
  });

  it('update by themselves, and the totals with them', () => {
    const { container } = mount(
      <StrictMode>
        <AnyTable cols={['id', { name: 'count', total: 'sum' }]}>
          <Counter id="a" />
          <Counter id="b" />
        </AnyTable>
      </StrictMode>,
    );
    for (const y of [1, 1, 0]) click(container.querySelectorAll('tr')[y]);
    expect(sketch(container)).toBe('a | 1 / b | 2 / Total | 3');
  });

  it('keep the table in the page when the first one comes and the last one goes', () => {
    const page = (ids) => (
      <AnyTable>
        <Cell row="top" col="id">
          <input />
        </Cell>
        {ids.map((id) => (
          <Counter key={id} id={id} />
        ))}
      </AnyTable>
    );
    const { container, rerender } = mount(page([]));
    const input = container.querySelector('input');
    rerender(page(['a']));
    rerender(page([]));
    expect(container.querySelector('input')).toBe(input);
  });

  it('follow one context together, also behind memo and at different depths', () => {
    const Name = createContext('');
    const Column = () => <Col name={useContext(Name)} />;
    const Value = () => <Cell col={useContext(Name)}>{useContext(Name)}</Cell>;
    const Line = memo(() => (
      <Row>
        <Value />
      </Row>
    ));
    const table = (
      <AnyTable>
        <Column />
        <Line />
      </AnyTable>
    );
    const { container, rerender } = mount(<Name.Provider value="a">{table}</Name.Provider>);
    rerender(<Name.Provider value="b">{table}</Name.Provider>);
    expect(sketch(container)).toBe('b');
    rerender(
      <Name.Provider value="c">
        <AnyTable>
          <Column />
          <Line />
        </AnyTable>
      </Name.Provider>,
    );
    expect(sketch(container)).toBe('c');
  });

  it.each([
    ['useEffect', useEffect],
    ['useLayoutEffect', useLayoutEffect],
  ])('find their DOM and refs up to date in %s', (_, useAnyEffect) => {
    const seen = [];
    function Editable() {
      const [editing, setEditing] = useState(false);
      const ref = useRef(null);
      useAnyEffect(() => {
        seen.push(ref.current.tagName);
        return () => void seen.push('cleaned');
      }, [editing]);
      return (
        <Row onClick={() => setEditing(true)}>
          <Cell col="a">{editing ? <input ref={ref} /> : <b ref={ref}>text</b>}</Cell>
        </Row>
      );
    }
    const { container, rerender } = mount(
      <AnyTable>
        <Editable />
      </AnyTable>,
    );
    click(container.querySelector('tr'));
    rerender(<AnyTable />);
    expect(seen).toEqual(['B', 'cleaned', 'INPUT', 'cleaned']);
  });

  it('hydrate without a warning, with the ids of the server', () => {
    function Labelled() {
      const id = useId();
      const [mounted, setMounted] = useState(false);
      useEffect(() => setMounted(true), []);
      return (
        <Row>
          <Cell col="id" id={id} title={mounted ? id : undefined} />
        </Row>
      );
    }
    const element = (
      <AnyTable>
        <Labelled />
        <Counter id="a" />
      </AnyTable>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(element);
    const cell = container.querySelector('td');
    hydrate(element, container);
    click(container.querySelectorAll('tr')[1]);
    expect([cell.isConnected, cell.title, sketch(container)]).toEqual([true, cell.id, '| / a | 1']);
  });
});

it('runs the effects of an inner wrapper first', () => {
  const order = [];
  function Logged({ name, children }) {
    useLayoutEffect(() => void order.push(name), [name]);
    return children;
  }
  mount(
    <Table>
      <Logged name="outer">
        <Logged name="inner" />
      </Logged>
      <Logged name="next" />
    </Table>,
  );
  expect(order).toEqual(['inner', 'outer', 'next']);
});

it('skips a memo whose props are the same, and other wrappers when one updates', () => {
  const renders = vi.fn(() => null);
  const [Plain, Memo] = [(props) => renders(props), memo((props) => renders(props))];
  const page = (n) => (
    <Table>
      <Plain name="plain" />
      <Memo name="memo" n={n} />
      <Counter id="a" />
    </Table>
  );
  const { container, rerender } = mount(page(1));
  renders.mockClear();
  click(container.querySelector('tr'));
  rerender(page(1));
  rerender(page(2));
  expect(renders.mock.calls.map(([{ name }]) => name)).toEqual(['plain', 'plain', 'memo']);
});

it('takes memo(Cell), and gives a forwarded ref to the element that it was put on', () => {
  const MemoCell = memo(Cell);
  const Line = forwardRef((props, ref) => (
    <Row {...props}>
      <MemoCell col="a" ref={ref} />
    </Row>
  ));
  const MemoLine = memo(Line);
  const refs = [createRef(), createRef()];
  mount(
    <Table>
      <Line ref={refs[0]} />
      <MemoLine ref={refs[1]} />
    </Table>,
  );
  expect(refs.map(({ current }) => current.tagName)).toEqual(['TD', 'TD']);
});

it('renders the style sheet that a wrapper adds before the table', () => {
  const Styled = () => (
    <>
      <style>{'.a{color:red}'}</style>
      <Cell row="r" col="c" className="a" />
    </>
  );
  expect(
    renderToString(
      <Table>
        <Styled />
      </Table>,
    ),
  ).toMatch(/^<style>.a{color:red}<\/style><table>/);
});

describe('the key of a Row', () => {
  const pairs = (ids) => (
    <Table>
      {ids.map((id) => (
        <Fragment key={id}>
          <Row key="main">
            <Cell col="a">
              <input name={id} />
            </Cell>
          </Row>
          <Row key="more" />
        </Fragment>
      ))}
    </Table>
  );

  it('need only be unique in its own list, and keys the DOM', () => {
    const { container, rerender } = mount(pairs(['p']));
    const input = container.querySelector('input');
    rerender(pairs(['q', 'p']));
    expect([container.querySelectorAll('input')[1], input.name]).toEqual([input, 'p']);
  });

  it('names the row unless a name or an earlier key took that', () => {
    const element = (
      <Table cols={['a']}>
        {[<Row key="x" />, <Row key="y" />]}
        {[<Row key="x" />]}
        <Row name="y" />
        <Rule value={({ row }) => row.name} />
      </Table>
    );
    expect(sketch(renderToString(element))).toBe('x / y 2 / x 2 / y');
  });
});

describe('collect', () => {
  it('runs wrappers without hooks, each with its own props', () => {
    const element = (
      <Table>
        <Paid id="a" />
        <Overdue id="b" />
      </Table>
    );
    const Inside = () => toHtml(collect(element));
    expect(sketch(collect(element))).toBe('a | paid / b | overdue');
    expect(sketch(mount(<Inside />).container.textContent)).toBe('a | paid / b | overdue');
  });

  it('names the way out for a wrapper with a hook, also during a render', () => {
    const run = () =>
      collect(
        <Table>
          <Counter id="a" />
        </Table>,
      );
    const Inside = () => refusal(run).message;
    for (const message of [refusal(run).message, mount(<Inside />).container.textContent]) {
      expect(message).toMatch(/<Counter>, which uses a hook.*transform/);
    }
  });
});

it('does what the same components do in a plain table, whatever is inserted, moved or deleted', () => {
  function Amount({ parts: { Td }, step }) {
    const [count, setCount] = useState(0);
    return (
      <Td col="b" onClick={() => setCount(count + step)}>
        {count}
      </Td>
    );
  }
  function Order({ parts, id }) {
    const { Tr, Td } = parts;
    const [open, setOpen] = useState(false);
    return (
      <>
        <Tr key="main">
          <Td col="a" onClick={() => setOpen(!open)}>
            {id}
            <input />
          </Td>
          <Amount parts={parts} step={1} />
        </Tr>
        {open && (
          <Tr key="more">
            <Td col="a">more</Td>
            <Amount parts={parts} step={10} />
          </Tr>
        )}
      </>
    );
  }
  const MemoOrder = memo(Order);
  const ours = { Whole: Table, Tr: Row, Td: Cell };
  const plain = {
    Whole: ({ children }) => (
      <table>
        <tbody>{children}</tbody>
      </table>
    ),
    Tr: 'tr',
    Td: 'td',
  };
  const page = (parts, ids) => (
    <parts.Whole>
      {ids.map((id) =>
        id % 2 ? (
          <Order key={id} id={id} parts={parts} />
        ) : (
          <MemoOrder key={id} id={id} parts={parts} />
        ),
      )}
    </parts.Whole>
  );
  const step = fc.tuple(
    fc.constantFrom('insert', 'move', 'delete', 'click', 'type'),
    fc.nat(),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      const ids = [0, 1];
      const pages = [ours, plain].map((parts) => ({ parts, ...mount(page(parts, ids)) }));
      for (const [kind, a, b] of steps) {
        const moved = /move|delete/.test(kind) ? ids.splice(a % ids.length, 1) : [a % 8];
        if (/insert|move/.test(kind) && moved.length && !ids.includes(moved[0])) {
          ids.splice(b % (ids.length + 1), 0, moved[0]);
        }
        const [shown, expected] = pages.map(({ parts, container, rerender }) => {
          const nodes = container.querySelectorAll(kind === 'type' ? 'input' : 'td');
          const node = nodes[a % nodes.length];
          if (kind === 'click' && node) click(node);
          else if (kind === 'type' && node) node.value += b % 10;
          else rerender(page(parts, ids));
          return sketch(container, 'body', (td) => `${td.textContent}:${td.lastChild.value}`);
        });
        expect(shown).toBe(expected);
      }
      document.body.replaceChildren();
    }),
    { ...SEEDED, numRuns: 50 },
  );
});
