import { dataBars, fromRecords, fromRows, heatMap, positionClasses, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, rowsOf, sketchOf, slotsOf } from '../../support/read';

const square = (rules, options) =>
  fromRows(
    [
      [1, 2, 3],
      [4, 5, 6],
      [7, 8, 9],
    ],
    { rules, ...options },
  );
describe('ready-made rules', () => {
  it('adds classes by position, which can be replaced', () => {
    const grid = square([positionClasses()]);
    expect(rowsOf(grid).map((row) => row.className)).toEqual(['first odd', 'even', 'last odd']);
    expect(sketchOf('class', grid)).toMatch(/^first odd \| even \| last odd \//);
    const custom = square([
      positionClasses({
        rows: { first: 'top', last: null, stripes: ['even', 'odd'] },
        cells: false,
      }),
    ]);
    expect(rowsOf(custom).map((row) => row.className)).toEqual(['top even', 'odd', 'even']);
    expect(parse(custom).querySelector('td[class]')).toBeNull();
  });

  it.each([[undefined], [['#f00', '#ffff00', '#008000']]])(
    'keeps the text of a heat map readable in %j',
    (colors) => {
      const luminance = (css) => {
        const [r, g, b] = css
          .match(/\d+/g)
          .map((n) => (n <= 10 ? n / 3294.6 : ((n / 255 + 0.055) / 1.055) ** 2.4));
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const [cells] = slotsOf(
        fromRows(
          Array.from({ length: 101 }, (_, n) => n),
          { rules: [heatMap({ colors })] },
        ),
      );
      expect(new Set(cells.map(({ style }) => style.backgroundColor)).size).toBeGreaterThan(90);
      for (const { style } of cells) {
        expect(
          Math.abs(Math.log(luminance(style.color) / luminance(style.backgroundColor))),
        ).toBeGreaterThan(Math.log(4.5));
      }
    },
  );

  it.each(['all', 'leaves', 'roots'])(
    'scales all records of a tree that totals %s',
    (totalRecords) => {
      const html = (rule) =>
        toHtml(
          fromRecords([{ n: 10, parts: [{ n: 3 }, { n: 7 }] }], {
            cols: [{ name: 'n', total: 'sum' }],
            childRows: 'parts',
            totalRecords,
            rules: [rule],
          }),
        );
      expect(html(dataBars()).match(/(?<=transparent )[1-9][\d.]*/g)).toEqual(['100', '30', '70']);
      expect(html(heatMap({ colors: ['#000', '#fff'] })).match(/(?<=rgb\()\d+/g)).toEqual([
        '255',
        '0',
        '146',
      ]);
    },
  );

  it('draws bars from zero, and leaves text and totals alone', () => {
    const grid = fromRecords([{ n: -1 }, { n: 3 }, { n: '' }], {
      cols: [{ name: 'n', total: 'sum' }],
      rules: [dataBars({ col: 'n' })],
    });
    expect(
      [...toHtml(grid).matchAll(/transparent ([\d.]+)%.*?transparent ([\d.]+)%/g)].map(
        ([, from, to]) => `${from}-${to}`,
      ),
    ).toEqual(['0-25', '25-100']);
  });
});
