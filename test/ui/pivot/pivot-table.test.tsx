import { heatMap, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import { act, hydrate, PivotTable, renderToString } from '#framework';
import { refusal, sketch, slotsOf } from '../../support/read';
import { byRegion, model, sales, show } from './screen';
import '../../support/quiet';

describe('a PivotTable', () => {
  it('starts closed, with totals, and labels its one value', () => {
    expect(sketch(show({ data: sales }).container)).toBe(
      'Region / City(r2) | 2025 | 2026 | Total / Revenue | Revenue | Revenue / ' +
        'North | 10 | 60 | 70 / South | 100 | 230 | 330 / Total | 110 | 290 | 400',
    );
  });

  it('offers the fields of the records without a model', () => {
    const { texts, body } = show({
      data: sales.map(({ city, ...sale }) => ({ ...sale, zip: '0150' })),
      fields: undefined,
      values: undefined,
      defaultState: { rows: ['day:year'] },
    });
    expect(texts('[data-zone=fields] li').join()).toBe(
      'Id,Region,Product,Day (quarter),Day (month),Day,Revenue,Zip,Count',
    );
    expect(body()).toBe('2025 | 110 / 2026 | 290');
  });

  it('opens a group or a whole level, and keeps them open on the other axis', () => {
    const { click, body, container } = show({ data: sales, defaultState: { rows: byRegion.rows } });
    click('South');
    expect(body()).toBe('North | 70 / South | 330 / Naples | 100 / (missing) | 230');
    click('Region', 'Open all groups', 'South', 'Swap rows and columns');
    expect(sketch(container)).toBe(
      '(r3) | North(c3) | South | Total / Oslo | Umeå | Subtotal | Revenue(r2) | Revenue(r2) / ' +
        'Revenue | Revenue | Revenue / Total | 30 | 40 | 70 | 330 | 400',
    );
    expect(slotsOf(container)).toHaveLength(4);
  });

  it('sorts by a column within each group, and by the labels', () => {
    const defaultState = { ...byRegion, open: ['region'] };
    const { click, texts, all } = show({ data: sales, defaultState });
    const labels = () => texts('tbody th').join();
    const header = () => all('thead tr:last-child .spanwise-sort')[1];
    click(header());
    click(header());
    expect(labels()).toBe('South,(missing),Naples,North,Umeå,Oslo');
    expect(header().closest('th').getAttribute('aria-sort')).toBe('descending');
    click('City', 'Sort descending');
    expect(labels()).toBe('North,Umeå,Oslo,South,Naples,(missing)');
    expect(texts('.spanwise-pivot > [aria-live]')).toEqual(['Sorted by City, descending']);
  });

  it('shows a value as a share or a change, and says so in its header', () => {
    const { click, body, texts } = show({ data: sales });
    click('Revenue', '% of total');
    expect(body()).toBe('North | 2.5% | 15% | 17.5% / South | 25% | 57.5% | 82.5%');
    click('Revenue (% of total)', 'Change');
    expect(body()).toBe('North | | 50 | / South | | 130 |');
    expect(texts('thead tr:last-child th')[0]).toBe('Revenue (Change by Year)');
  });

  it('runs a total through all periods of a date, or along the field that the reader names', () => {
    const { click, texts } = show({
      data: sales,
      fields: [...model.fields, { name: 'quarter', field: 'day', by: 'quarter' }],
      defaultState: { rows: ['year', 'quarter'], open: ['year'] },
    });
    click('Revenue', 'Running total');
    expect(texts('td').join()).toBe('110,10,110,400,130,170,400,400');
    click('Revenue (Running total by Year / Quarter)', 'Quarter');
    expect(texts('td').join()).toBe('110,10,110,290,20,60,290,400');
    expect(texts('thead th').at(-1)).toBe('Revenue (Running total by Quarter)');
  });

  it('adds up no ratios and no medians in a running total', () => {
    const running = { as: 'runningTotal' };
    const { click, body, find } = show({
      data: sales,
      values: [
        ...model.values,
        { name: 'orders' },
        { name: 'each', calculate: ({ revenue, orders }) => revenue / orders },
        { name: 'twice', calculate: ({ typical }) => 2 * typical },
      ],
      defaultState: {
        rows: ['year'],
        values: ['each', 'typical', 'twice'],
        showAs: { each: running, typical: running, twice: running },
      },
    });
    expect(body()).toBe('2025 | 55 | 55 | / 2026 | 80 | 40 |');
    click('Typical');
    expect([!!find('Change'), !!find('Running total')]).toEqual([true, false]);
  });

  it('ticks and unticks only the matches of a search', () => {
    const { click, type, view } = show({ data: sales });
    click('City', 'Filter…');
    type('Search', 'l');
    click('None');
    expect(view().state.filters.city).toEqual({ not: ['Naples', 'Oslo'] });
    type('Search', 'osl');
    click('All');
    expect(view().state.filters.city).toEqual({ not: ['Naples'] });
  });

  it('filters a node of a tree with its descendants', () => {
    const tree = [{ name: 'Nordic', children: ['Oslo', 'Umeå'] }, 'Naples'];
    const { click, find, body, texts } = show({
      data: sales,
      fields: [{ name: 'city', tree }],
      defaultState: { rows: ['city'] },
    });
    click('City', 'Filter…');
    expect(texts('.spanwise-members label').join()).toBe('Nordic,Oslo,Umeå,Naples,(missing)');
    click(find('Nordic'));
    expect(body()).toBe('Naples | 100 / (missing) | 230');
    click('Oslo');
    expect([body(), find('Nordic').indeterminate]).toEqual([
      'Nordic | 30 / Naples | 100 / (missing) | 230',
      true,
    ]);
  });

  it('filters by members and by a range, and takes medians of what is left', () => {
    const { click, type, texts, view } = show({
      data: sales,
      fields: [...model.fields, 'id'],
      defaultState: { rows: ['region'], values: ['typical'] },
    });
    click('City', 'Move to Filters', '(missing)');
    expect(texts('td')).toEqual(['20', '100', '30']);
    type('Search', 'UMEA');
    expect(texts('.spanwise-members label')).toEqual(['Umeå']);
    click('Done', 'Id', 'Move to Filters');
    type('From', '1');
    expect(texts('td')).toEqual(['30', '100', '40']);
    expect(view().state.filters).toEqual({ city: { not: [null] }, id: { min: 1 } });
    click('None');
    expect(texts('td')).toEqual(['No data']);
  });

  it('reads no record again to open, close, sort or go back to a field', () => {
    let reads = 0;
    const counting = { get: (record, field) => ++reads && record[field] };
    const { click, rerender, body } = show({ data: sales.map((one) => new Proxy(one, counting)) });
    expect(reads).toBeGreaterThan(0);
    reads = 0;
    click('North', 'North', 'Region / City', 'Region / City', 'Swap rows and columns');
    rerender({ fields: structuredClone(model.fields) });
    expect([reads, body()]).toEqual([0, '2025 | 100 | 10 | 110 / 2026 | 230 | 60 | 290']);
  });

  it('aggregates nothing again for a render that is written inline', () => {
    const aggregate = vi.fn((values) => values.length);
    const propsOf = (mark) => ({
      values: [{ field: 'revenue', aggregate, render: (_, { text }) => text + mark }],
      fields: [{ name: 'region', top: 1 }],
    });
    const { rerender, body } = show({ data: sales, ...propsOf('!') });
    const first = aggregate.mock.calls.length;
    aggregate.mockClear();
    rerender(propsOf('?'));
    // The three cells are evaluated again, but the two regions are not ranked again.
    expect([first - aggregate.mock.calls.length, body()]).toEqual([2, 'North | 3? / Other | 2?']);
  });

  it('follows new records, new formulas and a reload', () => {
    const data = structuredClone(sales);
    const scaled = (factor) => ({
      values: ['revenue', { name: 'scaled', calculate: ({ revenue }) => factor * revenue }],
    });
    const { rerender, texts, view } = show({ data, ...scaled(2), state: { values: ['scaled'] } });
    const total = () => texts('tfoot td').at(-1);
    rerender(scaled(3));
    expect(total()).toBe('1200');
    rerender({ data: data.slice(1) });
    expect(total()).toBe('780');
    rerender();
    data[0].revenue = 110;
    act(() => view().reload());
    expect(total()).toBe('1000');
  });

  it('applies rules to each arrangement', () => {
    const { click, all } = show({ data: sales, rules: [heatMap()] });
    const shaded = () => all('td[style]').length;
    expect(shaded()).toBe(4);
    click('Year', 'Remove');
    expect(shaded()).toBe(2);
  });

  it('keeps the text of records and states as text', async () => {
    const text = '<img src=x onerror=1>';
    const { all, texts, view } = show({
      data: [{ ...sales[0], region: text }],
      defaultState: { rows: ['region'], filters: { region: { in: [text] } } },
    });
    expect([all('img'), texts('tbody th')]).toEqual([[], [text]]);
    expect(toHtml(await view().fetchGrid())).not.toContain('<img');
  });
});

describe('its cells', () => {
  it('open their records, with only the fields of the model', () => {
    const { click, all, container } = show({ data: sales });
    click('60');
    expect(sketch(all('dialog')[0])).toBe(
      'Region | City | Product | Day | Revenue / North | Oslo | Desks | 2026-03-01 | 20 / ' +
        'North | Umeå | Chairs | 2026-07-01 | 40',
    );
    click('Close', '400');
    expect(container.querySelectorAll('dialog tbody tr')).toHaveLength(5);
  });

  it('keep open records up to date, and close them when the cell is gone', () => {
    const { click, all, rerender } = show({ data: sales });
    click('70');
    rerender({ state: { filters: { product: { not: ['Desks'] } } } });
    expect(all('dialog tbody tr')).toHaveLength(2);
    rerender({ data: sales.slice(3) });
    rerender();
    expect(all('dialog')).toEqual([]);
  });

  it('give their keys and text to render and onCellClick, which can keep the records closed', () => {
    const onCellClick = vi.fn((_, event) => event.preventDefault());
    const render = (value, { keys, text }) => <i>{`${keys.year ?? 'all'} ${value} ${text}`}</i>;
    const { click, all } = show({
      data: sales,
      values: [{ field: 'revenue', format: { style: 'currency', currency: 'EUR' }, render }],
      defaultState: { ...byRegion, open: ['region'] },
      onCellClick,
    });
    click(all('tbody td').at(-2), 'all 400 €400.00');
    expect(onCellClick.mock.calls.map(([cell]) => cell)).toEqual([
      {
        keys: { region: 'South', city: null, year: '2026' },
        name: 'revenue',
        value: 230,
        text: '€230.00',
      },
      { keys: {}, name: 'revenue', value: 400, text: '€400.00' },
    ]);
    expect(all('dialog')).toEqual([]);
  });

  it('are no buttons without drillable', () => {
    const { all, find } = show({ data: sales, drillable: false, exportable: false });
    expect([all('td button'), find('Export')]).toEqual([[], undefined]);
  });
});

describe('its state', () => {
  it('changes only through the app where that controls it', () => {
    const onStateChange = vi.fn();
    const { click, texts, rerender } = show({ data: sales, state: byRegion, onStateChange });
    click('Swap rows and columns', 'North');
    expect(texts('tbody th').join()).toBe('North,Oslo,Umeå,South');
    const [swapped] = onStateChange.mock.calls[0];
    rerender({ state: JSON.parse(JSON.stringify(swapped)) });
    expect(texts('tbody th').join()).toBe('2025,2026');
  });

  it('ignores names that are gone, and parts that are damaged', () => {
    const defaultState = {
      rows: ['gone', 'region', 'region', 7, '__proto__'],
      cols: 'year',
      values: ['gone'],
      filters: { gone: { in: [] }, region: { in: 'North' }, year: { min: 'soon' } },
      showAs: { revenue: { as: 'pie' } },
      sort: { keys: { gone: 1 }, value: 'revenue', direction: 'desc' },
      open: [{ gone: 1 }, null],
    };
    expect(show({ data: sales, defaultState }).body()).toBe('North | 70 / South | 330');
  });

  it('renders on a server, and hydrates', () => {
    const table = <PivotTable {...model} data={sales} defaultState={byRegion} />;
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(table);
    expect(sketch(container, 'foot')).toBe('Total | 110 | 290 | 400');
    hydrate(table, container);
    act(() => container.querySelector('.spanwise-fold').click());
    expect(sketch(container, 'body')).toContain('Umeå | | 40 | 40');
  });
});

describe('bad input', () => {
  it('shows an arrangement that the records do not allow as an alert, which can be undone', () => {
    const { click, texts, body } = show({ data: [...sales, { ...sales[0], day: 'soon' }] });
    expect(texts('[role=alert]').join()).toMatch(/cannot be shown.*record 5.*"soon"/);
    click('Year', 'Remove');
    expect([texts('[role=alert]').join(''), body()]).toEqual(['', 'North | 80 / South | 330']);
  });

  it.each([{ fields: ['regoin'] }, { values: ['revenu'] }])(
    'names what is meant by %j',
    (props) => {
      const { texts } = show({ data: sales, defaultState: { rows: ['regoin'] }, ...props });
      expect(texts('[role=alert]').join()).toMatch(/No record has the field .* Did you mean "re/);
    },
  );

  it.each([
    [{ source() {} }, 'source or data'],
    [{ rows: ['region'] }, 'defaultState={{ rows }}'],
    [{ fields: ['city', { name: 'city', field: 'region' }] }, 'Two fields are named "city"'],
    [{ fields: [{ field: () => 1 }] }, 'fields[0] needs a name'],
    [{ values: [{ field: 'revenue', showAs: 'change', along: 'week' }] }, 'along "week"'],
  ])('refuses %j', (props, message) => {
    const table = <PivotTable {...model} data={sales} {...props} />;
    expect(refusal(() => renderToString(table)).message).toContain(message);
  });
});
