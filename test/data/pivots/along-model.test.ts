import fc from 'fast-check';
import { pivot, query } from 'spanwise';
import { expect, it } from 'vitest';
import { textsOf } from '../../support/read.js';
import { SEEDED } from '../../support/tables.js';

// Each label spells its field and key, so the place of a cell can be read from the HTML alone.

const KEYS = { g: ['a', 'b'], p: ['x', 'y', '(missing)'], t: ['1', '2', '4', '(missing)'] };
const STEPS = [...KEYS.t, '(other)'];

const setups = fc.record({
  keys: fc.array(
    fc.record(
      Object.fromEntries(Object.entries(KEYS).map(([f, keys]) => [f, fc.constantFrom(...keys)])),
    ),
    { minLength: 1, maxLength: 14, size: 'max' },
  ),
  fields: fc.shuffledSubarray(['g', 'p', 't'], { minLength: 3 }),
  cut: fc.nat(3),
  order: fc.constantFrom('asc', 'desc'),
  aggregate: fc.constantFrom('sum', 'count', 'max'),
  showAs: fc.constantFrom('change', 'percentChange', 'runningTotal'),
  valuesOn: fc.constantFrom('rows', 'cols'),
  top: fc.boolean(),
  subtotals: fc.boolean(),
  dropped: fc.subarray(['a', 'x', '1', '2'], { maxLength: 2 }),
  droppedFor: fc.constantFrom(['plain'], ['trend'], ['plain', 'trend']),
  shape: fc.constantFrom('plain', 'outline', 'transpose', 'transposeFirst', 'sort', 'omit'),
});

/** The keys and the value's name that some labels spell. */
const placeOf = (labels) =>
  Object.fromEntries(labels.filter((text) => text.includes('=')).map((text) => text.split('=')));

function cellsOf(source, outline) {
  const head = textsOf(source, 'head');
  const [body, foot] = [textsOf(source, 'body'), textsOf(source, 'foot')];
  let open = [];
  return [...body, ...foot].flatMap((row, y) => {
    if (outline) {
      // A row of an outline lies within the rows above it that are of outer fields.
      const level = y < body.length ? outline.indexOf(row[0][0]) : 0;
      open = [...open.slice(0, level), row[0]];
    }
    return row.flatMap((text, x) => {
      if (/^[a-z]=|total/i.test(text) || head[0]?.[x] === 'corner') return [];
      return { text, place: placeOf([...open, ...row, ...head.map((band) => band[x])]) };
    });
  });
}

function modelOf(setup, given, axes) {
  const { aggregate, showAs, dropped, droppedFor, valuesOn } = setup;
  const fold = (list) =>
    !list.length
      ? undefined
      : aggregate === 'count'
        ? list.length
        : list.map(({ n }) => n).reduce((a, b) => (aggregate === 'sum' ? a + b : Math.max(a, b)));
  let records = given;
  for (const [field] of setup.top ? Object.values(axes).filter((axis) => axis.length) : []) {
    const size = (key) => fold(given.filter((one) => one[field] === key));
    const top = [...new Set(given.map((one) => one[field]))]
      .sort((a, b) => size(b) - size(a))
      .slice(0, 2);
    records = records.map((one) =>
      top.includes(one[field]) ? one : { ...one, [field]: '(other)' },
    );
  }
  const addsUp = aggregate !== 'max';

  return ({ v, ...place }) => {
    const keeps = (axis) => (one) =>
      (axis === valuesOn && !droppedFor.includes(v)) ||
      !axes[axis].some((f) => dropped.includes(one[f]));
    const left = records.filter(keeps('rows')).filter(keeps('cols'));
    const at = (more) =>
      fold(
        left.filter((one) =>
          Object.entries({ ...place, ...more }).every(([f, key]) => one[f] === key),
        ),
      );
    const hasLines = records
      .filter(keeps(valuesOn))
      .some((one) => axes[valuesOn].every((f) => !place[f] || one[f] === place[f]));
    // A key with no line of this value left is no step of its course.
    if (v === 'plain' || (!hasLines && axes[valuesOn].includes('t'))) return at();
    if (showAs === 'runningTotal') {
      if (!place.t) return addsUp ? at() : undefined;
      const parts = STEPS.slice(0, STEPS.indexOf(place.t) + 1).flatMap((t) => at({ t }) ?? []);
      return parts.length ? parts.reduce((a, b) => a + b) : undefined;
    }
    const lines = records.filter(keeps(axes.rows.includes('t') ? 'rows' : 'cols'));
    const steps = ['1', '2', '4'].filter((t) => lines.some((one) => one.t === t));
    const t = steps[steps.indexOf(place.t) - 1];
    if (!t) return undefined;
    const [now, before] = [at(), at({ t })].map((value) => value ?? (addsUp ? 0 : Number.NaN));
    const result = (now - before) / (showAs === 'change' ? 1 : before);
    return Number.isFinite(result) ? result : undefined;
  };
}

it('gives along a field what plain loops give, with filters, sorts, top, outlines and transposes', () => {
  let compared = 0;
  const check = (setup) => {
    const { fields, cut, order, aggregate, showAs, valuesOn, dropped, droppedFor, shape } = setup;
    const records = setup.keys.map((keys, at) => ({ ...keys, n: 2 ** ((at * 5) % 14) }));
    const axes = { rows: fields.slice(0, cut), cols: fields.slice(cut) };
    const outline = shape === 'outline' && valuesOn === 'cols';
    const toField = (field, level) => ({
      field,
      order,
      labels: (key) => `${field}=${key ?? '(missing)'}`,
      parse: (key) => (key === '(missing)' ? null : key),
      ...(setup.top && !level && { top: 2, otherLabel: `${field}=(other)` }),
    });
    const toValue = (name, more) => ({
      field: 'n',
      aggregate,
      format: String,
      name,
      label: `v=${name}`,
      ...more,
    });
    const grid = pivot(records, {
      rows: axes.rows.map(toField),
      cols: axes.cols.map(toField),
      values: [toValue('plain'), toValue('trend', { showAs, along: 't' })],
      valuesOn,
      outline,
      corner: 'corner',
      totals: true,
      subtotals: setup.subtotals || outline,
      sortGroups: true,
    });
    const isDropped = ({ path }) =>
      path.some((key) => dropped.includes(key)) &&
      !path.some((name) => /plain|trend/.test(name) && !droppedFor.includes(name));
    const start = shape === 'transposeFirst' ? query(grid).transpose() : query(grid);
    let shown = start.whereNot(isDropped).whereNotCols(isDropped);
    const paths = [];
    query(shown)
      .whereCols(({ path }) => paths.push(path))
      .grid();
    if (shape === 'sort' && paths.length) shown = shown.sortBy(paths.at(-1), 'desc');
    if (shape === 'omit' && paths.length > 1) shown = shown.omit([paths[0]]);
    if (shape === 'transpose') shown = shown.transpose();

    const model = modelOf(setup, records, axes);
    for (const { text, place } of cellsOf(shown, outline && axes.rows)) {
      if (!place.v || text === 'No data') continue;
      expect(text, JSON.stringify(place)).toBe(`${model(place) ?? ''}`);
      if (text && place.v === 'trend') compared++;
    }
  };
  fc.assert(fc.property(setups, check), { ...SEEDED, numRuns: 100 });
  expect(compared).toBeGreaterThan(200);
}, 30_000);
