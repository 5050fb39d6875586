import fc from 'fast-check';
import { query, table, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { Cell, Col, Cols, Row, renderToString, Section, Table } from '#framework';
import { refusal, sketch, textsOf } from '../../support/read';
import { SEEDED } from '../../support/tables';
import '../../support/quiet';

const drawn = (children) => sketch(renderToString(<Table>{children}</Table>));
const blank = () =>
  table().addColNames(['A', 'B', 'C', 'D']).addRowNames(['09:00', '09:30', '10:30', '11:00']);

describe('a cell that reaches through a name', () => {
  it('covers both ends and all between', () => {
    const expected = 'x(r3c3) | / / / | | |';
    expect(
      drawn([
        <Cols key="cols" names={['A', 'B', 'C', 'D']} />,
        <Section key="body" rows={['09:00', '09:30', '10:30', '11:00']}>
          <Cell row="09:00" rowThrough="10:30" col="A" colThrough="C">
            x
          </Cell>
        </Section>,
      ]),
    ).toBe(expected);
    expect(sketch(blank().td('09:00', 'A', 'x', { rowThrough: '10:30', colThrough: 'C' }))).toBe(
      expected,
    );
  });

  it('covers the whole of a group at either end', () => {
    const grid = () => table().addColNames(['a.1', 'a.2', 'b.1', 'b.2', 'c']);
    expect(sketch(grid().td(0, 'a.2', 'x', { colThrough: 'b' }))).toBe('| x(c3) |');
    expect(sketch(grid().td(0, 'a', 'x', { colThrough: 'b.1' }))).toBe('x(c3) | |');
    expect(sketch(grid().td(0, 'a', 'x', { colThrough: 'a.1' }))).toBe('x(c2) | | |');
    expect(sketch(grid().td(0, 'b.1', 'x', { colThrough: '' }))).toBe('| | x(c3)');
  });

  it('takes the name 0, and false for no end', () => {
    const grid = () => table().addColNames([1, 0]);
    expect(sketch(grid().td('r', 1, 'x', { colThrough: 0 }))).toBe('x(c2)');
    expect(sketch(grid().td('r', 1, 'x', { colThrough: false }))).toBe('x |');
  });

  it('finds its end beside the Row or Col that it stands in', () => {
    expect(
      drawn(
        <Row name="mon">
          <Row name="9">
            <Cell col="a" rowThrough="10">
              x
            </Cell>
          </Row>
          <Row name="10" />
          <Cell row="9" rowThrough="11" col="b">
            y
          </Cell>
          <Row name="11" />
        </Row>,
      ),
    ).toBe('x(r2) | y(r3) / /');
    expect(
      drawn(
        <Cols>
          <Col name="a">
            <Cell row="r" colThrough="b">
              x
            </Cell>
          </Col>
          <Col name="b" />
        </Cols>,
      ),
    ).toBe('x(c2)');
  });

  it('reads an end as it reads the start, where a group has a line of the same name', () => {
    const names = ['q1.jan', 'q1.total', 'q2', 'total'];
    expect(sketch(table().addColNames(names).td(0, 'q1.jan', 'x', { colThrough: 'total' }))).toBe(
      'x(c4)',
    );
    expect(
      drawn(
        <Cols names={names}>
          <Cell row="outer" col="q1.jan" colThrough="total">
            x
          </Cell>
          <Col name="q1">
            <Cell row="inner" col="jan" colThrough="total">
              y
            </Cell>
          </Col>
        </Cols>,
      ),
    ).toBe('x(c4) / y(c2) | |');
  });

  it.each([
    ['invalid-span', { rowThrough: '09:00' }, 'rowThrough="09:00" comes before it'],
    ['invalid-span', { colThrough: 'A' }, 'colThrough="A" comes before it'],
    ['invalid-span', { colThrough: 'C', colSpan: 2 }, 'colThrough cannot go with colSpan'],
    ['unknown-name', { rowThrough: '10:31' }, 'Did you mean "10:30"?'],
    ['unknown-name', { colThrough: 'E' }, 'Unknown column "E"'],
    ['invalid-name', { colThrough: {} }, 'not a name'],
  ])('is refused with %s for %o', (code, options, text) => {
    const error = refusal(() => blank().td('09:30', 'B', 'x', options).grid());
    expect([error.code, error.message]).toEqual([code, expect.stringContaining(text)]);
  });

  it('does not declare its end', () => {
    expect(refusal(() => table().td(0, 'a', 'x', { colThrough: 'b' }).grid()).code).toBe(
      'unknown-name',
    );
    expect(sketch(table().td(0, 'a', 'x', { colThrough: 'b' }).td(1, 'b', 'y'))).toBe(
      'x(c2) / | y',
    );
  });

  it('keeps its slots whatever is hidden, sorted or paged', () => {
    const index = fc.nat(4);
    const range = fc.tuple(index, index).map((ends) => ends.toSorted());
    const lines = [0, 1, 2, 3, 4];
    fc.assert(
      fc.property(
        range,
        range,
        fc.subarray(lines),
        fc.shuffledSubarray(lines, { minLength: 5 }),
        index,
        ([top, bottom], [left, right], hidden, ranks, skipped) => {
          const grid = table().cols([
            ...lines.map((name) => ({ name, hidden: hidden.includes(name) })),
            'rank',
          ]);
          grid.addRowNames(lines).td(top, left, 'x', { rowThrough: bottom, colThrough: right });
          for (const row of lines) grid.td(row, 'rank', ranks[row]);
          const expected = lines
            .toSorted((a, b) => ranks[a] - ranks[b])
            .slice(skipped, skipped + 3)
            .map((row) => [
              ...lines
                .filter((col) => !hidden.includes(col))
                .map((col) =>
                  row >= top && row <= bottom && col >= left && col <= right ? 'x' : '',
                ),
              `${ranks[row]}`,
            ]);
          expect(textsOf(toHtml(query(grid).sortBy('rank').limit(skipped, 3)))).toEqual(expected);
        },
      ),
      SEEDED,
    );
  });
});
