import { expect } from 'vitest';
import * as naive from './model';
import { bodyOf, cellAt, isTotal, nameOf, shownOf } from './model';
import { read } from './read';

// The steps of a chain. Each gets the query, its model, what it shows, some random `picks` and a
// maker of other tables, and gives the next query and model. One that gives nothing is skipped.
// Every step leaves a row and a column to look at. To add a query, add a step.

const plainOf = (lines) =>
  shownOf(lines).filter((line) => line.section === 'body' && !isTotal(line));
const pick = (list, n) => list[n % list.length];

/** About a third of the lines, hidden ones too, but never the first plain one. */
function someOf(lines, picks) {
  const spared = plainOf(lines)[0];
  return lines.filter((line, at) => line !== spared && pick(picks, at) % 3 === 0);
}

const isLeaf = ({ heads }) => !heads;
const numberAt = (model, row, col) => {
  const value = cellAt(model, row, col)?.value();
  return typeof value === 'number' ? value : undefined;
};

function hideBut(lines, names) {
  for (const line of lines) line.hidden = !names.includes(nameOf(line));
}

export const STEPS = {
  where({ query, model, picks }) {
    const gone = someOf(bodyOf(model), picks).map(nameOf);
    return {
      query: query.where(({ name }) => !gone.includes(name)),
      model: { ...model, rows: naive.filter(model.rows, (row) => !gone.includes(nameOf(row))) },
      keepsOrder: true,
    };
  },

  whereNotByValue({ query, model, picks }) {
    const col = pick(model.cols.filter(isLeaf), picks[0]);
    // A bound that no value lies on, where rounding could decide.
    const bound = (picks[1] % 20) + 0.5001;
    const isOver = (row) => numberAt(model, row, col) > bound;
    if (plainOf(model.rows).every(isOver)) return undefined;
    const gone = bodyOf(model).filter(isOver);
    const test = (value) => typeof value === 'number' && value > bound;
    return {
      query: query.whereNot((row) => test(row.value(col.path))),
      model: { ...model, rows: naive.filter(model.rows, (row) => !gone.includes(row)) },
      keepsOrder: true,
    };
  },

  whereNotCols({ query, model, picks }) {
    const gone = someOf(model.cols, picks).map(nameOf);
    return {
      query: query.whereNotCols(({ name }) => gone.includes(name)),
      model: { ...model, cols: naive.filter(model.cols, (col) => !gone.includes(nameOf(col))) },
      keepsOrder: true,
    };
  },

  omit({ query, model, picks }) {
    const gone = someOf(model.cols, picks).filter(isLeaf);
    for (const col of gone) col.hidden = true;
    return { query: query.omit(gone.map(({ path }) => path)), model, keepsOrder: true };
  },

  select({ query, model, picks }) {
    const gone = someOf(model.cols, picks);
    const cols = model.cols.filter((col) => !gone.includes(col)).toReversed();
    if (model.cols.some(({ heads }) => heads)) return undefined;
    hideBut(model.cols, cols.map(nameOf));
    return { query: query.select(cols.map(({ path }) => path)), model };
  },

  limit({ query, model, seen, picks }) {
    const names = seen.rows.filter(({ section }) => section === 'body').map(({ name }) => name);
    const start = picks[0] % names.length;
    const page = names.slice(start, start + 3);
    if (!plainOf(model.rows).some((row) => page.includes(nameOf(row)))) return undefined;
    hideBut(bodyOf(model), page);
    return { query: query.limit(start, 3), model };
  },

  limitCols({ query, model, seen, picks }) {
    const start = picks[0] % seen.cols.length;
    const page = seen.cols.slice(start, start + 3);
    if (!plainOf(model.cols).some((col) => page.includes(nameOf(col)))) return undefined;
    hideBut(model.cols, page);
    return { query: query.limitCols(start, 3), model, keepsOrder: true };
  },

  sortBy({ query, model, picks }) {
    const col = pick(model.cols.filter(isLeaf), picks[0]);
    const sign = picks[1] % 2 ? 1 : -1;
    const sorted = query.sortBy(col.path, sign > 0 ? 'asc' : 'desc');
    const body = bodyOf(model);
    const rows = read(sorted).rows.flatMap(({ name, section }) =>
      section === 'body' ? (body.find((row) => nameOf(row) === name) ?? []) : [],
    );
    const expectInOrder = (list) => {
      const values = list
        .flatMap((row) => numberAt(model, row, col) ?? [])
        .map((n) => +n.toFixed(6));
      expect(values).toEqual(values.toSorted((a, b) => sign * (a - b)));
    };
    // Lines that were placed by other means may part the records of a mixed table.
    if (body.every((row) => row.isRecord || isTotal(row)) && !model.wasTurned) {
      const parentOf = ({ path }) => path.slice(0, -1).join();
      const records = rows.filter((row) => row.isRecord);
      for (const parent of new Set(records.map(parentOf))) {
        expectInOrder(records.filter((row) => parentOf(row) === parent));
      }
      if (model.sortGroups) expectInOrder(rows.filter(isTotal));
    }
    return { query: sorted, model };
  },

  transpose({ query, model, last }) {
    // Turning straight back gives the very table, which the law of transposing tests.
    const turned = (last === 'transpose' ? query.limit(0) : query).transpose();
    const { rows } = read(turned);
    const sectionOf = (name) => rows.find((row) => row.name === name).section;
    const next = naive.transpose(model, sectionOf);
    if (!plainOf(next.rows).length) return undefined;
    return { query: turned, model: next };
  },

  rasterize: ({ query, model }) => ({
    query: query.rasterize(),
    model: naive.rasterize(model),
    keepsOrder: true,
  }),

  join({ query, model, other }) {
    const right = other();
    return { query: query.join(right.query), model: naive.join(model, right.model) };
  },

  union({ query, model, other }) {
    const below = other();
    return { query: query.union(below.query), model: naive.union(model, below.model) };
  },
};
