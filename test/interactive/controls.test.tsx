import { pivot } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import {
  act,
  Cell,
  Col,
  createRef,
  InteractiveTable,
  renderToString,
  Section,
  useState,
} from '#framework';
import { rowsOf, sketch, sketchOf } from '../support/read';
import { use } from '../support/use';
import '../support/quiet';

const data = [
  { region: 'N', shop: 'Umeå', sold: 2000 },
  { region: 'N', shop: 'Oslo', sold: 10 },
  { region: 'N', shop: 'Bodø', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum', format: {} }];

it('has no controls unless asked, and passes its ref on', () => {
  const ref = createRef();
  const { container } = use(<InteractiveTable data={data} ref={ref} />);
  expect([container.querySelector('button, input'), ref.current.tagName]).toEqual([null, 'TABLE']);
});

it('sorts up, down and back, and by a second key with shift', () => {
  const table = use(<InteractiveTable data={data} cols={cols} sortable />);
  const shops = () =>
    rowsOf(table.container, 'body')
      .map((row) => row.firstChild.textContent[0])
      .join('');
  table.click('Sold');
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'OBRU',
    '- | ascending',
  ]);
  table.click('Shop', { shiftKey: true });
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'BORU',
    '- | ascending',
  ]);
  table.click('Sold');
  expect([shops(), sketchOf('aria-sort', table.container, 'head')]).toEqual([
    'UROB',
    '- | descending',
  ]);
  table.click('Sold');
  expect(shops()).toBe('UOBR');
});

it('filters by shown text, values and labels, with totals over all pages', () => {
  const table = use(<InteractiveTable data={data} cols={cols} filterable pageSize={2} stripes />);
  table.click('Next');
  expect([table.body(), sketch(table.container, 'foot'), table.status()]).toEqual([
    'Bodø | 10 / Rome | 60',
    'Total | 2,080',
    'Page 2 of 2',
  ]);
  for (const text of ['UMEA', '2000', '2,0 um']) {
    table.type(text);
    expect([table.body(), sketch(table.container, 'foot'), table.status()]).toEqual([
      'Umeå | 2,000',
      'Total | 2,000',
      'Page 1 of 1',
    ]);
  }
  table.type('oslo');
  expect(rowsOf(table.container, 'body')[0].className).toBe('odd');
  table.type('nowhere');
  expect(table.body()).toBe('No matching rows(c2)');
});

it("filters by what the table's numberFormat and missing show", () => {
  const shops = [...data, { shop: 'Bari', sold: ' ' }, { shop: 'Pisa' }];
  const table = use(
    <InteractiveTable
      data={shops}
      cols={['shop', 'sold']}
      numberFormat={{}}
      missing="n/a"
      filterable
    />,
  );
  const found = ['2,0', '2000', 'n/a'].map((text) => {
    table.type(text);
    return table.body();
  });
  expect(found).toEqual(['Umeå | 2,000', 'Umeå | 2,000', 'Bari | n/a / Pisa | n/a']);
});

describe('folding', () => {
  it('shows the subtotal of a folded group, on the page where the group begins', () => {
    const table = use(
      <InteractiveTable data={data} cols={cols} groupBy="region" foldable pageSize={2} />,
    );
    table.click('Next');
    table.click('N');
    expect([table.body(), table.status()]).toEqual([
      'N | Subtotal | 2,020 / S | Rome | 60',
      'Page 1 of 2',
    ]);
    expect([table.find('N').getAttribute('aria-expanded'), document.activeElement]).toEqual([
      'false',
      table.find('N'),
    ]);
  });

  it('keeps only the cells of the whole group where there is no subtotal', () => {
    const table = use(
      <InteractiveTable foldable>
        <Section rows={['k.1', 'k.2']}>
          <Cell row="k" col="a" header>
            Kiwi
          </Cell>
          <Cell row="k.1" col="b">
            green
          </Cell>
          <Cell row="k" col="c">
            NZ
          </Cell>
        </Section>
      </InteractiveTable>,
    );
    table.click('Kiwi');
    expect(table.body()).toBe('Kiwi | | NZ');
    table.click('Kiwi');
    expect(table.body()).toBe('Kiwi(r2) | green | NZ(r2) /');
  });

  it('folds column groups', () => {
    const table = use(
      <InteractiveTable
        grid={pivot(data, { cols: ['region', 'shop'], values: ['sold'], subtotals: true })}
        foldable
      />,
    );
    table.click('N');
    expect(sketch(table.container)).toBe(
      '(r2) | N | S(c2) / Subtotal | Rome | Subtotal / Total | 2020 | 60 | 60',
    );
  });
});

it('hides columns, but never the last', () => {
  const table = use(<InteractiveTable data={data.slice(0, 1)} cols={cols} hideable />);
  table.click('Shop');
  expect([sketch(table.container), table.find('Sold').control.disabled]).toEqual([
    '| Sold / | 2,000 / Total | 2,000',
    true,
  ]);
});

describe('state', () => {
  it('is rendered on the server, where stale names and pages do no harm', () => {
    const state = {
      sort: [
        { col: 'gone', direction: 'asc' },
        { col: 'sold', direction: 'desc' },
      ],
      page: 9,
      hiddenCols: ['shop', 'gone'],
      foldedRows: ['gone'],
    };
    const html = renderToString(
      <InteractiveTable
        data={data}
        cols={cols}
        pageSize={3}
        sortable
        defaultState={JSON.parse(JSON.stringify(state))}
      />,
    );
    expect([sketch(html, 'body'), sketchOf('aria-sort', html, 'head')]).toEqual([
      '| 10',
      '- | descending',
    ]);
  });

  it('changes only through its owner when it is controlled', () => {
    const onStateChange = vi.fn();
    const table = use(
      <InteractiveTable
        data={data}
        pageSize={2}
        state={{ page: 0 }}
        onStateChange={onStateChange}
      />,
    );
    table.click('Previous');
    table.click('Next');
    expect(table.status()).toBe('Page 1 of 2');
    expect(onStateChange.mock.calls).toEqual([
      [{ sort: [], filter: '', page: 1, foldedRows: [], foldedCols: [], hiddenCols: [] }],
    ]);
  });

  it.each([true, false])(
    'turns a page without reading other rows (controlled: %s)',
    (controlled) => {
      const field = vi.fn((record) => record.sold);
      const sort = [{ col: 'sold', direction: 'asc' }];
      function Owner() {
        const [state, setState] = useState({ sort });
        const props = controlled ? { state, onStateChange: setState } : { defaultState: state };
        return (
          <InteractiveTable data={data} pageSize={1} {...props}>
            <Col name="sold" field={field} total="sum" />
          </InteractiveTable>
        );
      }
      const table = use(<Owner />);
      field.mockClear();
      table.click('Next');
      expect(field.mock.calls).toEqual([[data[2], 2]]);
    },
  );

  it('follows new data', () => {
    const table = use(
      <InteractiveTable data={data} cols={cols} defaultState={{ page: 1 }} pageSize={2} />,
    );
    table.rerender(<InteractiveTable data={data.slice(3)} cols={cols} pageSize={2} />);
    expect(table.body()).toBe('Rome | 60');
  });

  it('shows what a server sorted and paged as it is, in translated words', () => {
    const words = { next: 'Weiter', pageStatus: (page, pages) => `Seite ${page}/${pages}` };
    const table = use(
      <InteractiveTable
        data={data.slice(0, 2)}
        cols={cols}
        rowCount={41}
        pageSize={2}
        sortable
        words={words}
      />,
    );
    table.click('Sold');
    table.click('Weiter');
    expect([table.body(), table.status()]).toEqual(['Umeå | 2,000 / Oslo | 10', 'Seite 2/21']);
  });
});

it('folds an outline and records with children, and sorts folded groups by their totals', () => {
  const outline = use(
    <InteractiveTable
      data={data}
      cols={cols}
      groupBy="region"
      outline
      sortGroups
      foldable
      sortable
    />,
  );
  outline.click('N');
  outline.click('Sold');
  expect(outline.body()).toBe('S | | 60 / | Rome | 60 / N | | 2,020');
  outline.click('Region');
  expect(outline.body()).toMatch(/^N/);

  const family = use(
    <InteractiveTable
      data={[{ ...data[3], parts: [data[1]] }]}
      cols={cols}
      childRows="parts"
      foldable
    />,
  );
  act(() => family.container.querySelector('[aria-label=Rome]').click());
  expect(sketch(family.container)).toBe('Shop | Sold / Rome | 60 / Total | 70');
});
