import { fromRecords, pivot, query, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import * as imported from 'spanwise/features';
import { paginate } from 'spanwise/print';
import { describe, expect, it } from 'vitest';
import {
  Cell,
  Col,
  collect,
  createTable,
  Note,
  Row,
  Rule,
  renderToString,
  Section,
  Table,
} from '#framework';
import { FEATURE_PROPS } from '../../src/core/jsx/lean';
import { sketch } from '../support/read';

const features = { ...imported };

const SALES = [
  { shop: 'Oslo', day: '2026-01-05', sold: 1.5 },
  { shop: 'Oslo', day: '2026-02-05', sold: 20 },
  { shop: 'Rome', day: '2026-02-09', sold: 7 },
];
const Kiwi = () => (
  <Cell row="kiwi" col="a">
    1
  </Cell>
);
const placed = [
  <Col key="a" name="a" label="A" />,
  <Cell key="1" row="g.x" col="a">
    1
  </Cell>,
  <Cell key="2" row="g.y" col="a">
    2.5
  </Cell>,
];
const withCol = (props) => ({
  children: [<Col key="a" name="a" label="A" {...props} />, placed.slice(1)],
});

/** The feature that is asked for, the others that the table needs, and its props. */
const USES = [
  ['wrappers', [], { children: <Kiwi /> }],
  ['records', [], { data: SALES, groupBy: 'shop' }],
  ['records', [], { children: <Section data={SALES} /> }],
  ['records', [], withCol({ render: String })],
  ['periods', ['records'], { data: SALES, groupBy: { field: 'day', by: 'month' } }],
  ['totals', [], withCol({ total: 'sum' })],
  [
    'totals',
    ['records'],
    { data: SALES, groupBy: 'shop', cols: [{ name: 'sold', total: 'mean' }] },
  ],
  ['rules', [], { rules: [{ col: 'a', className: 'x' }], children: placed }],
  ['rules', [], { children: [placed, <Rule key="r" col="a" tag="th" />] }],
  [
    'rules',
    [],
    { children: [placed, <Cell key="f" row="z" col="a" value={({ col }) => col.sum()} />] },
  ],
  ['details', ['records'], { data: SALES, detail: ({ shop }) => shop }],
  ['outline', ['records'], { data: SALES, groupBy: 'shop', outline: true }],
  ['theme', [], { className: 'wide spanwise', children: placed }],
  ['decimals', [], withCol({ alignDecimals: true })],
  ['sortLinks', [], { sortLinks: { href: (col) => `?${col}` }, children: placed }],
  ['controls', [], { cols: [{ name: 'a', filter: 'text' }], children: placed.slice(1) }],
  [
    'notes',
    [],
    {
      children: [
        placed,
        <Note key="n" col="a">
          Estimated
        </Note>,
      ],
    },
  ],
  ['notes', [], { notes: [{ content: 'Source' }], children: placed }],
  [
    'wrapping',
    [],
    {
      children: (
        <Row wrapRow={(row) => <tr {...row.props} id="own" />}>
          <Cell col="a">1</Cell>
        </Row>
      ),
    },
  ],
];

describe.each(USES)('%s, use %#', (name, others, props) => {
  const html = (...names) => {
    const Lean = createTable(...names.map((one) => features[one]));
    return renderToString(<Lean {...props} />);
  };

  it('gives what the full table gives, in any order', () => {
    const full = renderToString(<Table {...props} />);
    expect([html(name, ...others), html(...others, name, name)]).toEqual([full, full]);
  });

  it('is refused without the feature, with its import', () => {
    expect(() => html(...others)).toThrow(
      expect.objectContaining({
        code: 'missing-feature',
        message: expect.stringContaining(`import { ${name} } from 'spanwise/features'`),
      }),
    );
  });
});

it('places cells, with groups, open ends and headers, without any feature', () => {
  const Bare = createTable();
  const table = (
    <Bare>
      <Col name="info" label="Info">
        <Col name="a" label="A" />
        <Col name="b" label="B" />
      </Col>
      <Row label="Kiwi" data={1} total={false}>
        <Cell col="info.a" openEnd>
          Furry
        </Cell>
      </Row>
    </Bare>
  );
  expect(sketch(renderToString(table))).toBe(sketch(renderToString(<Table {...table.props} />)));
  expect(renderToString(table)).toMatch(/<th scope="row">Kiwi<\/th><td colspan="2">Furry/i);
});

it('brings the features that one needs', () => {
  const Lean = createTable(features.details);
  expect(
    sketch(renderToString(<Lean data={[SALES[2]]} cols={['shop']} detail={() => 'More'} />)),
  ).toBe('Shop / Rome / More');
});

it('shows a finished grid with the features that it was made with', () => {
  const Bare = createTable();
  const grid = pivot(SALES, {
    rows: ['shop'],
    values: ['sold'],
    totals: true,
    notes: [{ content: 'Source' }],
  });
  expect(renderToString(<Bare grid={grid} />)).toBe(renderToString(<Table grid={grid} />));
});

it("hands a lean table's grid to queries and to every emitter", () => {
  const Lean = createTable(features.records);
  const props = { data: SALES, groupBy: 'shop' };
  const uses = (grid) => [
    toHtml(
      query(grid)
        .where(({ record }) => record.sold > 2)
        .sortBy('sold')
        .transpose(),
    ),
    toHtml(query(fromRecords(SALES, { groupBy: 'shop' })).union(grid)),
    toHtml(grid, { inlineStyles: true, sortLinks: { href: (col) => col } }),
    paginate(grid, { rows: 2 }).map((page) => toHtml(page)),
    toCsv(grid),
    renderToString(<Table grid={grid} outline rules={[{ className: 'x' }]} />),
  ];
  expect(uses(collect(<Lean {...props} />))).toEqual(uses(collect(<Table {...props} />)));
});

it('refuses what is no feature', () => {
  expect(() => createTable('records')).toThrow(/takes features, not "records"/);
});

it.each(Object.values(features))(
  'tells the core of each prop and marker of $name',
  ({ name, options = {}, read = {} }) => {
    const own = [
      ...Object.values(options).flatMap(Object.keys),
      ...Object.keys(read).filter((what) => /^[A-Z]/.test(what)),
    ];
    expect(new Set(FEATURE_PROPS[name].split(/[ <>]/).filter(Boolean))).toEqual(new Set(own));
  },
);
