import { describe, expect, it, vi } from 'vitest';
import { Cell, Col, createRef, InteractiveTable, Row, renderToString } from '#framework';
import { refusal, textsOf } from '../../../support/read';
import { accounts, start, startOrders } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

describe('selectable', () => {
  it('keeps the selection by rowKey through sorts, filters and pages', () => {
    const table = startOrders({ selectable: true, sortable: true, filterable: true, pageSize: 2 });
    table.click('Select b');
    table.click('Sold');
    table.click('Next');
    table.click('Select a', { shiftKey: true });
    expect([table.view().state.selected, table.find('Select all').indeterminate]).toEqual([
      ['b', 'c', 'a'],
      true,
    ]);
    table.type('40');
    expect(table.find('Select all')).toMatchObject({ checked: false, indeterminate: false });
    table.click('Select all');
    table.type('10');
    table.click('Select all');
    expect(table.view().selected.map(({ id }) => id)).toEqual(['a', 'c', 'd']);
  });

  it('selects a group, folded or not, in a whole grid, and fires no click of the row', () => {
    const onClick = vi.fn();
    const table = startOrders({
      selectable: true,
      foldable: true,
      groupBy: 'region',
      rowProps: () => ({ onClick }),
      notes: [{ content: 'Source' }],
    });
    table.click('Select a');
    expect(table.find('Select N').indeterminate).toBe(true);
    table.click('S');
    table.click('Select S');
    expect([
      table.view().state.selected,
      onClick.mock.calls.length,
      textsOf(table.container)[0].length,
    ]).toEqual([['a', 'c', 'd'], 0, 4]);
  });

  it('names rows by their paths where two groups share a key', () => {
    const table = startOrders({
      selectable: true,
      groupBy: 'region',
      rowKey: (_, index) => index % 2,
    });
    table.click('Select c');
    expect([table.view().state.selected, table.find('Select a').checked]).toEqual([['S.0'], false]);
  });
});

describe('selectable as a function', () => {
  const data = [
    { id: 'a', team: 'N' },
    { id: 'b', team: 'N', locked: true },
    { id: 'c', team: 'N' },
    { id: 'd', team: 'S', locked: true },
  ];
  const props = { data, cols: ['id'], groupBy: 'team', selectable: ({ locked }) => !locked };

  it('leaves the other rows out of all boxes and ranges', () => {
    const table = start(props);
    const off = ['a', 'b', 'N', 'S', 'all'].filter((name) => table.find(`Select ${name}`).disabled);
    expect(off).toEqual(['b', 'S']);
    table.click('Select all');
    expect([table.view().state.selected, table.box('all')]).toEqual([['a', 'c'], 'x']);
    table.click('Select N');
    table.click('Select a');
    table.click('Select c', { shiftKey: true });
    expect(table.view().state.selected).toEqual(['a', 'c']);
  });

  it('does not count a stored row that cannot be selected', () => {
    const table = start({ ...props, defaultState: { selected: ['a', 'b'] } });
    expect([table.view().selected, table.box('b')]).toEqual([[data[0]], '.']);
  });

  it('names the row for which it threw', () => {
    const element = <InteractiveTable data={data} rowKey="id" selectable={({ no }) => no.such} />;
    expect(refusal(() => renderToString(element)).message).toMatch(/selectable, for row "a"/);
  });
});

describe('selectChildren', () => {
  const boxes = (table) => ['Assets', 'Cash', 'Stock', 'all'].map(table.box).join('');

  it('is off unless asked for', () => {
    const table = start({ ...accounts, selectable: true });
    table.click('Select Assets');
    expect(boxes(table)).toBe('x..-');
  });

  it('selects descendants, and a parent follows them', () => {
    const table = start({ ...accounts, selectable: true, selectChildren: true });
    const after = (name) => {
      table.click(`Select ${name}`);
      return boxes(table);
    };
    expect(['Assets', 'Cash', 'Cash', 'Bank', 'Assets'].map(after)).toEqual([
      'xxx-',
      '-.x-',
      'xxx-',
      'xxxx',
      '...-',
    ]);
    expect(table.view().selected.map(({ id }) => id)).toEqual(['Debts', 'Loans', 'Bank']);
  });

  it.each([
    [['Cash', 'Stock'], 'xxx-', 'Assets Cash Stock'],
    [['Assets'], 'xxx-', 'Assets Cash Stock'],
    [['Assets', 'Cash'], '-x.-', 'Cash'],
    [['Debts'], '...-', 'Debts Loans Bank'],
    [['Bank'], '...-', 'Debts Loans Bank'],
  ])('makes a stored %j agree with itself', (selected, shown, ids) => {
    const table = start({
      ...accounts,
      selectable: true,
      selectChildren: true,
      defaultState: { selected },
    });
    const view = table.view();
    expect([boxes(table), view.selected.map(({ id }) => id).join(' ')]).toEqual([shown, ids]);
    expect(view.selection.keys.toSorted()).toEqual(ids.split(' ').sort());
  });

  it('selects no descendant that a filter hides, and so not their parent', () => {
    const table = start({ ...accounts, selectable: true, selectChildren: true, filterable: true });
    table.type('cash');
    table.click('Select Assets');
    expect([table.view().state.selected, table.box('Assets')]).toEqual([['Cash'], '-']);
    table.click('Select Assets');
    expect(table.view().state.selected).toEqual([]);
  });
});

describe('rows from keyed wrappers', () => {
  const row = (text, key) => (
    <Row key={key}>
      <Cell col="name">{text}</Cell>
    </Row>
  );
  const Bare = ({ id }) => row(id);
  const Keyed = ({ id }) => row(id, 'main');
  const Two = ({ id }) => (
    <>
      {row(`${id}0`)}
      {row(id)}
    </>
  );
  const tableOf = (Wrapper, ids, props) => (
    <InteractiveTable selectable {...props}>
      <Col name="name" label="Name" />
      {[...ids].map((id) => (
        <Wrapper key={id} id={id} />
      ))}
    </InteractiveTable>
  );
  const selected = ({ container }) =>
    [...container.querySelectorAll('.spanwise-selected')].map((one) => one.textContent);

  it.each([Bare, Keyed, Two])('stay selected when one is inserted: %o', (Wrapper) => {
    const table = use(tableOf(Wrapper, 'bc'));
    table.click('Select b');
    table.rerender(tableOf(Wrapper, 'abc'));
    expect(selected(table)).toEqual(['b']);
  });

  it('are stored by key, and are still found by their place', () => {
    const viewRef = createRef();
    const table = use(tableOf(Bare, 'abc', { viewRef, defaultState: { selected: ['#1'] } }));
    expect(selected(table)).toEqual(['b']);
    table.click('Select c');
    expect(viewRef.current.state.selected).toEqual(['b', 'c']);
  });
});
