import fc from 'fast-check';
import { fromRecords, query, toHtml } from 'spanwise';
import { describe, expect, it } from 'vitest';
import { parse, rowsOf, sketch, textsOf } from '../../support/read';
import { anyTable, build, SEEDED } from '../../support/tables';

const sales = [
  { region: 'N', shop: 'Oslo', sold: 20 },
  { region: 'N', shop: 'Umeå', sold: 10 },
  { region: 'S', shop: 'Rome', sold: 60 },
];
const cols = ['shop', { name: 'sold', total: 'sum' }];
const plain = query(fromRecords(sales, { cols, rowKey: 'shop' }));
const grouped = query(fromRecords(sales, { cols, groupBy: 'region' }));
const turn = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));

describe('the law: a slot that survives shows what it showed, in a whole grid', () => {
  const step = fc.record({
    op: fc.constantFrom(
      'where',
      'whereCols',
      'limit',
      'limitCols',
      'select',
      'omit',
      'transpose',
      'rasterize',
      'join',
      'union',
    ),
    picks: fc.array(fc.nat(50), { minLength: 8, maxLength: 8 }),
  });

  /** Applies one step to a query and to a plain array. Each keeps at least one row and column. */
  function apply(before, texts, { op, picks }) {
    let names = null;
    before.whereCols((col) => {
      names ??= col.table.cols.map(({ path }) => path);
    });
    const head = rowsOf(before, 'head').length;
    const keeps = (index) => index <= 0 || picks[index % 8] % 3 > 0;
    const byCols = (order) => texts.map((row) => order.map((x) => row[x]));
    const all = names.map((_, x) => x);
    const kept = all.filter(keeps);
    const start = (count) => picks[0] % count;
    switch (op) {
      case 'where':
        return [
          before.where((row) => keeps(row.table.rows.indexOf(row))),
          texts.filter((_, y) => keeps(y - head)),
        ];
      case 'whereCols':
        return [before.whereNotCols((col) => !keeps(col.index)), byCols(kept)];
      case 'limit': {
        const from = start(texts.length - head || 1);
        return [
          before.limit(from, 3),
          [...texts.slice(0, head), ...texts.slice(head + from, head + from + 3)],
        ];
      }
      case 'limitCols':
        return [
          before.limitCols(start(all.length), 3),
          byCols(all.slice(start(all.length)).slice(0, 3)),
        ];
      case 'select': {
        const order = kept.toSorted((a, b) => picks[a % 8] - picks[b % 8]);
        return [before.select(order.map((x) => names[x])), byCols(order)];
      }
      case 'omit':
        return [before.omit(names.filter((_, x) => !keeps(x))), byCols(kept)];
      case 'transpose':
        return [before.transpose(), turn(texts)];
      case 'join':
        return [before.join(before), texts.map((row) => [...row, ...row])];
      case 'union':
        return [before.union(before), [...texts, ...texts.slice(head)]];
      default:
        return [before.rasterize(), texts];
    }
  }

  it('holds for any chain of queries', () => {
    fc.assert(
      fc.property(anyTable, fc.array(step, { maxLength: 4 }), (spec, steps) => {
        const source = query(build(spec));
        let state = [source, spec.texts];
        for (const next of steps) {
          state = apply(...state, next);
          expect(textsOf(state[0])).toEqual(state[1]);
        }
        expect(textsOf(source)).toEqual(spec.texts);
      }),
      { ...SEEDED, numRuns: 400 },
    );
  });

  it('holds for a sort, which keeps each group together', () => {
    fc.assert(
      fc.property(anyTable, fc.nat(), fc.constantFrom('asc', 'desc'), (spec, pick, direction) => {
        const source = build(spec).rule({ target: 'row', title: (row) => row.name });
        const sorted = query(source).sortBy(
          spec.colLeaves[pick % spec.colLeaves.length],
          direction,
        );
        const order = rowsOf(sorted).map((row) => row.title);
        expect(order.toSorted()).toEqual(spec.rowLeaves.toSorted());
        expect(textsOf(sorted)).toEqual(
          order.map((name) => spec.texts[spec.rowLeaves.indexOf(name)]),
        );
        const tops = order
          .map((name) => name.split('.')[0])
          .filter((top, y, all) => top !== all[y - 1]);
        expect(tops).toEqual([...new Set(tops)]);
      }),
      SEEDED,
    );
  });

  it('leaves tables of records whole, with groups, merges, totals and expansions', () => {
    const key = fc.constantFrom('x', 'y', '', null);
    const records = fc.array(fc.record({ g: key, h: key, a: key, b: key, n: fc.nat(9) }), {
      minLength: 1,
    });
    const expansion = fc.record({
      at: fc.constantFrom('odd,odd', '0,even', 'last,*', '1,1'),
      rowSpan: fc.integer({ min: 1, max: 3 }),
      colSpan: fc.integer({ min: 1, max: 3 }),
    });
    const steps = {
      sort: (source) => source.sortBy((a, b) => b.index - a.index),
      page: (source) => source.limit(1, 4),
      filter: (source) => source.whereNot({ values: ['y'] }),
      narrow: (source) => source.limitCols(0, 3),
      transpose: (source) => source.transpose(),
      join: (source) => source.join(plain, grouped),
      union: (source) => source.union(grouped, source, plain),
    };
    const chain = fc.array(fc.constantFrom(...Object.keys(steps)), { maxLength: 3 });
    fc.assert(
      fc.property(
        records,
        fc.subarray(['g', 'h']),
        fc.array(expansion, { maxLength: 2 }),
        chain,
        (data, groupBy, rules, names) => {
          const columns = [
            { name: 'a', merge: true },
            { name: 'b', merge: true },
            { name: 'n', total: 'count' },
          ];
          let source = query(
            fromRecords(data, { cols: columns, groupBy, rules, id: 't', linkHeaders: true }),
          );
          for (const name of names) source = steps[name](source);
          const element = parse(source);
          expect(() => textsOf(element)).not.toThrow();
          const ids = [...element.querySelectorAll('[id]')].map(({ id }) => id);
          expect(ids).toEqual([...new Set(ids)]);
        },
      ),
      { ...SEEDED, numRuns: 400 },
    );
  });

  it('gives the same spans after transposing twice, with or without a step between', () => {
    fc.assert(
      fc.property(anyTable, (spec) => {
        const source = query(build(spec));
        expect(toHtml(source.transpose().transpose())).toBe(toHtml(source));
        expect(sketch(source.transpose().limit(0).transpose())).toBe(sketch(source));
      }),
      SEEDED,
    );
  });
});
