import { query } from 'spanwise';
import { expect, it, vi } from 'vitest';
import {
  act,
  Cell,
  Col,
  Cols,
  createRef,
  hydrate,
  mount,
  Row,
  renderToString,
  Section,
  Table,
  version,
} from '#framework';
import { sketch } from '../../support/read';
import '../../support/quiet';

it('runs in the version of the framework that its project names', () => {
  expect(version.split('.')[0]).toBe(process.env.FRAMEWORK_MAJOR);
});

it('gives refs and handlers to their elements', () => {
  const refs = Array.from({ length: 5 }, () => createRef());
  const clicks = [];
  const log = (name) => (event) => clicks.push(`${name}:${event.currentTarget.tagName}`);
  const element = () => (
    <Table ref={refs[0]} onClick={log('table')}>
      <Col name="a" ref={refs[4]} cellProps={{ onMouseDown: log('col') }} />
      <Section ref={refs[1]} onClick={log('section')}>
        <Row name="r" ref={refs[2]} onClick={log('row')}>
          <Cell col="a" ref={refs[3]} onClick={log('cell')} />
        </Row>
      </Section>
    </Table>
  );
  mount(element()).rerender(element());
  expect(refs.map((ref) => ref.current.tagName)).toEqual(['TABLE', 'TBODY', 'TR', 'TD', 'COL']);
  act(() => {
    refs[3].current.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
    refs[3].current.click();
  });
  expect(clicks).toEqual(['col:TD', 'cell:TD', 'row:TR', 'section:TBODY', 'table:TABLE']);
});

it('keeps an input, with its text, when rows and columns move', () => {
  const form = (rows, cols) => (
    <Table>
      <Cols names={cols} />
      <Section rows={rows}>
        {rows.flatMap((row) =>
          cols.map((col) => (
            <Cell key={row + col} row={row} col={col}>
              <input name={row + col} />
            </Cell>
          )),
        )}
      </Section>
    </Table>
  );
  const { container, rerender } = mount(form(['p', 'q'], ['a', 'b']));
  const input = container.querySelector('input');
  input.value = 'typed';
  rerender(form(['new', 'q', 'p'], ['b', 'a']));
  expect([...container.querySelectorAll('input')].at(-1)).toBe(input);
  expect([input.name, input.value]).toEqual(['pa', 'typed']);
});

it('keys the rows of records by rowKey', () => {
  const list = (data) => <Table data={data} rowKey="id" />;
  const { container, rerender } = mount(list([{ id: 'a' }, { id: 'b' }]));
  const row = container.querySelector('tbody tr');
  rerender(list([{ id: 'b' }, { id: 'a' }]));
  expect(container.querySelector('tbody').lastChild).toBe(row);
});

it('gives names that look alike, and the pieces of a cut cell, keys of their own', () => {
  const names = [['a.b'], ['a', 'b'], [''], [':0'], ['a\\', 'b']];
  const { container } = mount(
    <Table transform={(grid) => query(grid).select(['g.x', 'y', 'g.z'])}>
      <Cols names={['g.x', 'g.z', 'y']} />
      {names.map((name) => (
        <Cell key={`${name}`} row={name} col="g">
          G
        </Cell>
      ))}
    </Table>,
  );
  expect(sketch(container)).toBe(new Array(5).fill('G | | G').join(' / '));
});

it('hydrates without a warning, and keeps the nodes of the server', () => {
  const onClick = vi.fn();
  const element = (
    <Table
      id="t"
      className="spanwise"
      linkHeaders
      caption="C"
      data={[{ g: 'x', at: new Date(1000), n: { a: 1.5, b: '' } }]}
      groupBy="g"
      onClick={onClick}
    >
      <Col name="at" width={80} />
      <Col name="n" total="sum" />
    </Table>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  const [html, cell] = [container.innerHTML, container.querySelector('tbody td')];
  hydrate(element, container);
  act(() => cell.click());
  expect([container.innerHTML, cell.isConnected, onClick.mock.calls.length]).toEqual([
    html,
    true,
    1,
  ]);
});

it('applies a style with !important, and not one that is commented out', () => {
  const ref = createRef();
  const page = (style) => (
    <Table>
      <Cell row="r" col="c" ref={ref} style={style} />
    </Table>
  );
  const { rerender } = mount(page('color: red !important; /* width: 1px; */ top: 0'));
  expect(ref.current.style.cssText.split(/; ?/).sort()).toEqual([
    '',
    'color: red !important',
    'top: 0px',
  ]);
  rerender(page('top: 0'));
  expect(ref.current.style.cssText).toBe('top: 0px;');
});
