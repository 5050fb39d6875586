import { pivot } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { act, Cell, InteractiveTable, Section } from '#framework';
import { sketch } from '../../../support/read';
import { accounts, shops, start } from '../../../support/start';
import { use } from '../../../support/use';
import '../../../support/quiet';

describe('with a list of shops', () => {
  const { data, cols } = shops;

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
});

it('shows a match within a folded parent, and leaves the stored fold as it is', () => {
  const foldedRows = ['Assets', 'Debts'];
  const table = start({
    ...accounts,
    foldable: true,
    filterable: true,
    defaultState: { foldedRows },
  });
  table.type('cash');
  expect([table.body(), table.find('Assets').getAttribute('aria-expanded')]).toEqual([
    'Assets | / Cash | 5',
    'true',
  ]);
  table.click('Assets');
  expect(table.body()).toBe('Assets |');
  table.type('stock');
  expect(table.body()).toBe('Assets | / Stock | 7');
  table.type('');
  expect([table.body(), table.view().state.foldedRows]).toEqual(['Assets | / Debts |', foldedRows]);
});

describe('groups with dots in their names', () => {
  const data = [
    { id: 'p', a: '1.5', b: 'x' },
    { id: 'q', a: '1', b: '5' },
    { id: 'r', a: 'St. Louis', b: 'y' },
  ];
  const grouped = (foldedRows) =>
    start({
      data,
      cols: ['id'],
      groupBy: ['a', 'b'],
      foldable: true,
      defaultState: { foldedRows },
    });
  const shown = (table) =>
    table
      .body()
      .match(/\b[pqr]\b/g)
      .join('');

  it.each([
    ['1.5', 'qr', '1\\.5'],
    ['5', 'pr', '1.5'],
    ['St. Louis', 'pq', 'St. Louis'],
  ])('folds %s alone', (label, left, name) => {
    const table = grouped([]);
    table.click(label);
    expect([shown(table), table.view().state.foldedRows]).toEqual([left, [name]]);
    expect(shown(grouped([name]))).toBe(left);
  });

  it('opens a group that was stored under its exact name', () => {
    const table = grouped(['St\\. Louis']);
    expect(shown(table)).toBe('pq');
    table.click('St. Louis');
    expect([shown(table), table.view().state.foldedRows]).toEqual(['pqr', []]);
  });
});
