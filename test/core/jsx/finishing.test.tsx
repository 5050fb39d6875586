import { fromRecords, query, sparklines, table, toHtml } from 'spanwise';
import { paginate } from 'spanwise/print';
import { describe, expect, it } from 'vitest';
import {
  Cell,
  Col,
  collect,
  InteractiveTable,
  Note,
  Row,
  renderToString,
  Section,
  Table,
} from '#framework';
import { canonical, parse, sketch } from '../../support/read';

const euros = { style: 'currency', currency: 'EUR' };
const percent = { style: 'percent' };
const aligns = (source) => sketch(source, undefined, (cell) => cell.style.textAlign || '-');

describe('subtitle', () => {
  const data = [{ shop: 'Oslo' }, { shop: 'Rome' }];

  it('stands within the caption, after the mark of a note on it, and stays text', () => {
    const html = renderToString(
      <Table data={data} caption="Sales" subtitle="<b>2026</b>">
        <Note section="caption">Draft</Note>
      </Table>,
    );
    const { caption } = parse(html);
    expect(caption.textContent).toBe('Sales1 <b>2026</b>');
    expect(caption.lastChild.matches('small.spanwise-subtitle')).toBe(true);
    expect(caption.lastChild.style.display).toBe('block');
  });

  it('needs no caption, and leaves none behind when it is empty', () => {
    expect(parse(fromRecords(data, { subtitle: 2026 })).caption.textContent.trim()).toBe('2026');
    expect(parse(fromRecords(data, { subtitle: '' })).caption).toBe(null);
  });

  it('is on every printed page, after a transpose, and muted in an e-mail', () => {
    const grid = fromRecords(data, { caption: 'Sales', subtitle: 'March' });
    const tables = [...paginate(grid, { rows: 1 }), query(grid).transpose()];
    expect(tables.map((one) => parse(one).caption.textContent)).toEqual(
      Array(3).fill('Sales March'),
    );
    const mail = parse(toHtml(grid, { inlineStyles: true })).querySelector('small');
    expect([mail.style.fontWeight, mail.style.display]).toEqual(['normal', 'block']);
  });

  it('tells the notes of two tables with one caption apart', () => {
    const idOf = (subtitle) =>
      parse(
        fromRecords(data, { caption: 'Sales', subtitle, notes: [{ col: 'shop', content: 'New' }] }),
      ).querySelector('tfoot td').id;
    expect(idOf('March')).not.toBe(idOf('April'));
  });
});

describe('align', () => {
  const data = [{ shop: 'Oslo', sold: { a: 1, b: 2 } }];

  it('reaches the header, the cells and the total, but not the label of a group', () => {
    const html = renderToString(
      <Table data={data} className="spanwise">
        <Col name="shop" />
        <Col name="sold" align="center" total="sum">
          <Col name="a" />
          <Col name="b" align="start" />
        </Col>
      </Table>,
    );
    expect(aligns(html)).toBe(
      '-(r2) | -(c2) / center | start / - | center | start / - | center | start',
    );
    expect(html).not.toContain('align="');
  });

  it("gives way to a cell's own style, and wins over that of an e-mail", () => {
    const cols = [
      { name: 'sold.a', align: 'center', labelProps: { style: { textAlign: 'left' } } },
    ];
    expect(aligns(toHtml(fromRecords(data, { cols }), { inlineStyles: true }))).toBe(
      'center / left / center',
    );
  });

  it.each(['justify', 'char', 'CENTER'])('takes %s, as the attribute of a <col> does', (align) => {
    expect(toHtml(fromRecords(data, { cols: [{ name: 'shop', align }] }))).toContain(
      `text-align:${align}`,
    );
  });
});

describe('format on a row or a cell', () => {
  const plans = (
    <Table numberFormat={{ minimumFractionDigits: 3 }}>
      <Col name="year" header />
      <Col name="a" />
      <Col name="b" format={(value) => `[${value}]`} />
      <Row name="plain">
        <Cell col="year">{2025}</Cell>
        <Cell col="a">{1}</Cell>
        <Cell col="b">{2}</Cell>
      </Row>
      <Row name="money" format={euros}>
        <Row name="net">
          <Cell col="year">{2026}</Cell>
          <Cell col="a">{3}</Cell>
          <Cell col="b" format={percent}>
            0.5
          </Cell>
        </Row>
        <Row name="share" format={(value) => `${value.toFixed(1)}×`}>
          <Cell col="a" value={() => 4} />
          <Cell col="b">on request</Cell>
        </Row>
      </Row>
    </Table>
  );

  it('goes from the cell to its row, its groups, its column and the table, and skips headers and text', () => {
    expect(sketch(renderToString(plans))).toBe(
      '2025 | 1.000 | [2] / 2026 | €3.00 | 50% / | 4.0× | on request',
    );
  });

  it('lasts through a transpose and onto printed pages', () => {
    const grid = collect(plans);
    expect(sketch(query(grid).transpose(), 'body')).toBe(
      '1.000 | €3.00 | 4.0× / [2] | 50% | on request',
    );
    expect(sketch(paginate(grid, { rows: 3 })[0], 'body')).toBe(sketch(grid));
  });

  it('formats the row of a record, and the subtotal of a group', () => {
    const html = renderToString(
      <Table rollUp>
        <Col name="sold" total="sum" />
        <Section
          data={[
            { id: 'a', sold: 1 },
            { id: 'b', sold: 2 },
          ]}
          rowKey="id"
        >
          <Row name="b" format={euros} />
          <Row name="more" format={percent}>
            <Cell row="x" col="sold">
              {0.25}
            </Cell>
          </Row>
        </Section>
      </Table>,
    );
    expect(sketch(html, 'body', (cell) => (cell.tagName === 'TD' ? cell.textContent : ''))).toBe(
      '| 1 / | €2.00 / | 25% / | 25%',
    );
  });

  it("is the same in the builder, and gives way to a rule's format", () => {
    const builder = table()
      .addRowName('r', { format: euros })
      .td('r', 'a', 1)
      .td('r', 'b', 2, { format: percent });
    expect(sketch(builder)).toBe('€1.00 | 200%');
    expect(sketch(builder.rule({ format: { minimumFractionDigits: 1 } }))).toBe('1.0 | 2.0');
  });
});

it('draws the same sparkline as elements and as a string', () => {
  const element = (
    <Table data={[{ trend: [1, null, 3, 2] }]} rules={[sparklines({ color: 'red' })]} />
  );
  expect(renderToString(element)).toContain('<svg');
  expect(canonical(renderToString(element))).toEqual(canonical(toHtml(collect(element))));
});

it("lets a search find the text of a row's format", () => {
  const grid = collect(
    <Table>
      <Section
        data={[
          { id: 'a', share: 0.5 },
          { id: 'b', share: 0.5 },
        ]}
        rowKey="id"
      >
        <Row name="b" format={percent} />
      </Section>
    </Table>,
  );
  expect(
    sketch(
      renderToString(<InteractiveTable grid={grid} filterable defaultState={{ filter: '50%' }} />),
      'body',
    ),
  ).toBe('b | 50%');
});
