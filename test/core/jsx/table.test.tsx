import fc from 'fast-check';
import { fromRecords, query, raw, table, toHtml } from 'spanwise';
import { describe, expect, it, vi } from 'vitest';
import {
  Cell,
  Col,
  Cols,
  Component,
  collect,
  createContext,
  forwardRef,
  memo,
  Row,
  Rule,
  renderToString,
  Section,
  Table,
  useContext,
  useState,
} from '#framework';
import { canonical, parse, refusal, sketch, sketchOf, textsOf } from '../../support/read';
import { anyTable, build, SEEDED } from '../../support/tables';
import '../../support/quiet';

const drawn = (element, part) => sketch(renderToString(element), part);

describe('markers', () => {
  it('render the example of the manual', () => {
    const fruit = (
      <Table caption="Fruit" className="prices">
        <Cols names={['name', 'info.color', 'info.price']} />
        <Section type="head">
          <Cell row="head" col="name" header>
            Name
          </Cell>
          <Cell row="head" col="info" header>
            Details
          </Cell>
        </Section>
        <Section rows={['kiwi.about', 'kiwi.facts']} stripes>
          <Cell row="kiwi" col="name" header>
            Kiwi
          </Cell>
          <Cell row="kiwi.about" col="info">
            Furry outside.
          </Cell>
          <Row name="kiwi.facts" className="facts">
            <Cell col="info.color">green</Cell>
            <Cell col="info.price" value={0.4}>
              40 cent
            </Cell>
          </Row>
        </Section>
      </Table>
    );
    expect(drawn(fruit)).toBe(
      'Name | Details(c2) / Kiwi(r2) | Furry outside.(c2) / green | 40 cent',
    );
    expect(renderToString(fruit)).toContain('<tr class="facts even">');
  });

  it('nest with relative names, and take cells in a Row or a Col', () => {
    const element = (
      <Table>
        <Cols order={['g']}>
          <Col name="a" width={40}>
            <Cell row="r">A</Cell>
          </Col>
          <Col name="g" label="G" className="G">
            <Col name="x" label="x" cellProps={{ title: 'X' }} />
            <Col name="y" label="y" />
            <Col name="z" hidden />
          </Col>
        </Cols>
        <Section>
          <Row name="r" label="R">
            <Row name="1" label="1">
              <Cell col="g.x" openEnd>
                o
              </Cell>
            </Row>
            <Row name="2" label="2" />
            <Row name="3" hidden />
          </Row>
          <Col name="g.y" className="here">
            <Cell row="r.2">y2</Cell>
          </Col>
        </Section>
      </Table>
    );
    expect(drawn(element)).toBe(
      '(r2c2) | G(c2) | (r2) / x | y / R(r2) | 1 | o(c2) | A(r2) / 2 | | y2',
    );
    expect(sketchOf('class', renderToString(element), 'body')).toBe(
      '-(r2) | - | G(c2) | -(r2) / - | G | G here',
    );
    expect(sketchOf('title', renderToString(element))).toBe(
      '-(r2c2) | -(c2) | -(r2) / - | - / -(r2) | - | X(c2) | -(r2) / - | X | -',
    );
  });

  it('are found through arrays, fragments, conditionals and function components', () => {
    const Pair = ({ row }) => (
      <>
        <Cell row={row} col="a">
          {row}
        </Cell>
        {false}
        <Cell row={row} col="b">
          {0}
        </Cell>
      </>
    );
    const Memo = memo(Pair);
    const Forward = forwardRef((props, _) => <Pair {...props} />);
    expect(
      drawn(
        <Table>
          {['p'].map((row) => (
            <Pair key={row} row={row} />
          ))}
          {null} <Memo row="q" />
          <Forward row="r" />
        </Table>,
      ),
    ).toBe('p | 0 / q | 0 / r | 0');
  });

  it('never walk content, so hooks, context and tables work there', () => {
    const Unit = createContext('none');
    const Amount = () => `${useState(3)[0]} ${useContext(Unit)}`;
    const element = (
      <Unit.Provider value="kg">
        <Table>
          <Cell row="r" col="a">
            <b>net</b> <Amount />
            <Table>
              <Cell row="r" col="a">
                !
              </Cell>
            </Table>
          </Cell>
        </Table>
      </Unit.Provider>
    );
    expect(drawn(element)).toBe('net 3 kg!');
  });

  it('take raw HTML, a style string and `class`', () => {
    const element = (
      <Table>
        <Cell row="r" col="a" style="font-size: 2em" class="x" className="y">
          {raw('<i>i</i>')}
        </Cell>
        <Cell row="r" col="b">
          {'<'}
          {raw('<u>u</u>')}
        </Cell>
      </Table>
    );
    const [first, second] = parse(renderToString(element)).querySelectorAll('td');
    expect([first.innerHTML, first.style.fontSize, first.className, second.textContent]).toEqual([
      '<i>i</i>',
      '2em',
      'x y',
      '<u',
    ]);
  });
});

describe('data', () => {
  const records = [
    { name: 'b', n: 1 },
    { name: 'a', n: 2 },
  ];

  it('needs nothing else, and survives a second render of a generator', () => {
    const element = <Table data={records.values()} />;
    expect([drawn(element), drawn(element)]).toEqual(new Array(2).fill('Name | N / b | 1 / a | 2'));
    for (const data of [null, undefined]) {
      expect(drawn(<Table data={data} cols={['n']} empty="Loading" />)).toBe('N / Loading');
    }
  });

  it('mixes data sections with hand-placed rows', () => {
    const element = (
      <Table transform={(grid) => query(grid).sortBy('name')}>
        <Col name="name" render={(name) => <b>{name}</b>} />
        <Col name="n" total="sum" />
        <Section data={records} />
        <Row>
          <Cell col="">More</Cell>
        </Row>
        <Section data={[{ name: 'c', n: 4, kind: 'K' }]} groupBy="kind" />
      </Table>
    );
    expect(drawn(element)).toBe(
      'Kind | Name | N / | a | 2 / | b | 1 / More(c3) / K(r2) | c | 4 / Subtotal | 4 / Total | | 7',
    );
  });

  it('addresses the nodes of a tree by id', () => {
    const tree = [{ name: 1, label: 'A', children: [{ name: 2, label: 'a' }] }];
    expect(
      drawn(
        <Table>
          <Cols tree={tree} />
          <Section tree={tree}>
            <Cell row={2} col={2}>
              x
            </Cell>
          </Section>
        </Table>,
      ),
    ).toBe('(r2c2) | A / a / A | a | x');
  });

  it('adds attributes and rules to a finished grid', () => {
    const grid = query(fromRecords(records, { className: 'one' })).transpose();
    const element = (
      <Table grid={grid} className="two" caption="C">
        <Rule row="n" format={{ style: 'percent' }} />
      </Table>
    );
    expect(drawn(element)).toBe('Name | b | a / N | 100% | 200%');
    expect(renderToString(element)).toContain('<table class="one two"><caption>C</caption>');
  });

  it('renders sort links', () => {
    expect(
      renderToString(<Table data={records} sortLinks={{ href: (col) => `?${col}` }} />),
    ).toMatch(/<a [^>]*href="\?name"[^>]*>Name<\/a>/);
  });
});

describe('the emitters agree', () => {
  const both = (element) => [
    canonical(renderToString(element)),
    canonical(toHtml(collect(element), { renderNode: renderToString })),
  ];

  it('on any table, in which each slot is covered once', () => {
    fc.assert(
      fc.property(anyTable, (spec) => {
        const element = (
          <Table id="t" linkHeaders>
            <Cols names={spec.cols} />
            <Section rows={spec.rows}>
              {spec.cells.map(({ text, ...props }) => (
                <Cell key={text} {...props}>
                  {text}
                </Cell>
              ))}
            </Section>
          </Table>
        );
        const built = canonical(build(spec, { id: 't', linkHeaders: true }));
        expect(textsOf(renderToString(element))).toEqual(spec.texts);
        expect(both(element)).toEqual([built, built]);
      }),
      SEEDED,
    );
  });

  it('on attributes and styles', () => {
    const style = { width: 40, opacity: 0.5, marginTop: '1em', '--gap': 2 };
    const [ofFramework, ofString] = both(
      <Table scroll="S">
        <Col name="a" width="20%" />
        <Cell
          row="r"
          col="a"
          style={style}
          tabIndex={0}
          aria-busy={false}
          data-on={true}
          title={'"<'}
        />
      </Table>,
    );
    expect(ofString).toEqual(ofFramework);
  });

  it('on totals, each of which runs once', () => {
    const runs = vi.fn();
    const total = (line) => {
      runs();
      return line.sum();
    };
    const element = (
      <Table>
        <Cols names={[0, 1, 2, 3, 4, 5, 6]} />
        <Section rows={[0, 1, 2, 3]}>
          {Array.from({ length: 18 }, (_, n) => n).map((n) => (
            <Cell key={n} row={Math.floor(n / 6)} col={n % 6} value={n} />
          ))}
        </Section>
        <Rule target="row" define={{ total }} />
        <Rule target="col" define={{ total }} />
        <Rule at="last,*" value={(cell) => cell.row.get('total')} style={{ fontWeight: 'bold' }} />
        <Rule at="*,last" value={(cell) => cell.col.get('total')} style={{ fontWeight: 'bold' }} />
        <Rule
          at="last,last"
          value={({ row, col }) => row.get('total') + col.get('total')}
          style={{ color: 'red' }}
        />
        <Rule at="even,odd" style={{ background: 'grey' }} />
        <Rule at="4,1" rowSpan={2} colSpan={2} />
      </Table>
    );
    const html = renderToString(element);
    expect(runs).toHaveBeenCalledTimes(4 + 7);
    expect(sketch(html)).toBe(
      '0 | 1 | 2 | 3 | 4 | 5 | 15 / 6 | 7 | 8 | 9 | 10(r2c2) | 51 / 12 | 13 | 14 | 15 | 87 / 18 | 21 | 24 | 27 | 30 | 33 | 306',
    );
    expect([...parse(html).querySelectorAll('td')].at(-1).style.cssText).toBe(
      'font-weight: bold; color: red; background: grey;',
    );
    expect(both(element)).toEqual([canonical(html), canonical(html)]);
  });

  it('on a rule that stands in a section and wraps content', () => {
    const element = (
      <Table>
        <Section type="head">
          <Cell row="r" col="a">
            h
          </Cell>
          <Rule at="*,last" content={(_, previous) => <b>{previous}</b>} />
        </Section>
        <Cell row="r" col="a">
          x
        </Cell>
      </Table>
    );
    expect(renderToString(element)).toContain(
      '<td><b>h</b></td></tr></thead><tbody><tr><td>x</td>',
    );
    expect(both(element)[1]).toEqual(both(element)[0]);
  });
});

describe('refusals', () => {
  it('names the components of cells that collide without any text', () => {
    const Icon = () => <i />;
    const Price = memo(function Price() {
      return 5;
    });
    Price.displayName = 'Price';
    const table = (
      <Table>
        <Cell row="a" col="b">
          <Price />
        </Cell>
        <Cell row="a" col="b">
          <a href="/">
            <Icon />
          </a>
        </Cell>
      </Table>
    );
    expect(() => collect(table)).toThrow('The cells <Price> at ("a", "b") and <a><Icon> at');
  });

  const Context = createContext(0);
  class Classy extends Component {
    render() {
      return null;
    }
  }
  const Mine = ({ children }) => <Table>{children}</Table>;

  it.each([
    ['invalid-child', <div key="x" />, /<div> cannot stand in <Table>. Put it in a <Cell>/],
    [
      'invalid-child',
      <Section key="x" name="s">
        text
      </Section>,
      /"text" cannot stand in the body "s"/,
    ],
    ['invalid-child', 0, /count > 0 &&/],
    ['invalid-child', <Context.Provider key="x" value={1} />, /provider.*around the <Table>/],
    ['invalid-child', <Classy key="x" />, /<Classy>.*function component/],
    [
      'invalid-child',
      <Row key="x" name="r">
        <Section />
      </Row>,
      /<Section> cannot stand in row "r"/,
    ],
    ['invalid-child', <Cell key="x" row="r" />, /<Cell> without col/],
    [
      'invalid-child',
      <Section key="x">
        <Col name="a" label="A" />
      </Section>,
      /with label.*<Cols>/,
    ],
    ['duplicate-name', [1, 2].map((key) => <Row key={key} name="r" />), /row "r" appears twice/],
    ['duplicate-name', [1, 2].map((key) => <Col key={key} name="c" />), /column "c" appears twice/],
    [
      'duplicate-name',
      [1, 2].map((key) => <Section key={key} name="s" />),
      /Two sections are named "s"/,
    ],
    [
      'unknown-name',
      <Section key="x" rows={['kiwi']}>
        <Row name="kiwo" />
      </Section>,
      /Did you mean "kiwi"/,
    ],
    ['invalid-option', <Section key="x" type="header" />, /"head" or "body" or "foot"/],
  ])('%s: %#', (code, children, message) => {
    expect(refusal(() => collect(<Mine>{children}</Mine>))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  it('says what to do with a Cell outside any Table', () => {
    expect(refusal(() => renderToString(<Cell row="r" col="c" />)).message).toContain(
      '<Cell> was rendered outside a <Table>',
    );
  });

  it('asks for renderNode in place of printing an object', () => {
    expect(
      refusal(() =>
        table()
          .td('r', 'c', <b />)
          .render(),
      ).message,
    ).toMatch(/row "r", column "c".*Pass renderNode/);
  });

  it('takes no cells beside a grid', () => {
    expect(
      refusal(() =>
        collect(
          <Table grid={table()}>
            <Cell row="r" col="c" />
          </Table>,
        ),
      ).message,
    ).toContain('a <Table> with a grid');
  });
});
