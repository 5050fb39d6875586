// What a PivotTable must show, worked out with plain SQL and no code of the library.

import { rounded } from '../../../support/pivots';

/** The column of each field. The table has the year as a column of its own, for this model alone. */
const COLUMNS = { region: 'region', city: 'city', product: 'product', size: 'qty', year: 'yr' };

const literal = (key) => (typeof key === 'number' ? key : `'${key.replaceAll("'", "''")}'`);

function isAmong(field, keys) {
  const present = keys
    .filter((key) => key !== null)
    .map((key) => literal(field === 'year' ? +key : key));
  const column = COLUMNS[field];
  const parts = [
    present.length ? `(${column} IS NOT NULL AND ${column} IN (${present}))` : '1 = 0',
    keys.includes(null) ? `${column} IS NULL` : '1 = 0',
  ];
  return `(${parts.join(' OR ')})`;
}

export function whereOf(filters, keys = {}) {
  const conditions = [
    ...Object.entries(filters).flatMap(([field, { in: listed, not, min, max }]) => [
      listed && isAmong(field, listed),
      not && `NOT ${isAmong(field, not)}`,
      min !== undefined && `${COLUMNS[field]} >= ${+min}`,
      max !== undefined && `${COLUMNS[field]} <= ${+max}`,
    ]),
    ...Object.entries(keys).map(([field, key]) => isAmong(field, [key])),
  ];
  return ['tenant = 1', ...conditions.filter(Boolean)].join(' AND ');
}

const toKey = (field, value) => {
  if (value === null) return null;
  return field === 'size' ? Number(value) : `${value}`;
};

function medianOf(list) {
  const sorted = list.toSorted((a, b) => a - b);
  return list.length ? (sorted[(list.length - 1) >> 1] + sorted[list.length >> 1]) / 2 : undefined;
}

/** The values of each group of some fields, by its keys as JSON. */
async function groupBy(engine, fields, filters) {
  const columns = fields.map((field, at) => `${COLUMNS[field]} AS k${at}, `).join('');
  const from = `FROM facts WHERE ${whereOf(filters)}`;
  const groups = await engine.run(
    `SELECT ${columns} count(*) AS n, sum(price) AS revenue, sum(cost) AS costs, sum(qty) AS total, count(qty) AS counted,
      count(DISTINCT buyer) AS buyers ${from} ${fields.length ? `GROUP BY ${fields.map((field) => COLUMNS[field])}` : ''}`,
    [],
  );
  const costs = await engine.run(`SELECT ${columns} cost ${from}`, []);
  const idOf = (row) => JSON.stringify(fields.map((field, at) => toKey(field, row[`k${at}`])));
  const number = (value) => (value === null ? undefined : Number(`${value}`));
  return new Map(
    groups
      .filter(({ n }) => number(n))
      .map((row) => [
        idOf(row),
        {
          count: number(row.n),
          revenue: number(row.revenue),
          cost: number(row.costs),
          meanSize: number(row.counted) ? number(row.total) / number(row.counted) : undefined,
          buyers: number(row.buyers) || undefined,
          medianCost: medianOf(
            costs.filter((one) => idOf(one) === idOf(row)).map(({ cost }) => number(cost)),
          ),
          margin: number(row.revenue) ? 1 - number(row.costs) / number(row.revenue) : undefined,
        },
      ]),
  );
}

const ascending = (a, b) => (typeof a === 'number' ? a - b : a.localeCompare(b, 'en'));
const missingLast = (compare, sign) => (a, b) =>
  (a ?? null) === null || (b ?? null) === null
    ? +((a ?? null) === null) - +((b ?? null) === null)
    : sign * compare(a, b);

/** `view` is a state, in which `isOpen(keys)` stands for the open groups. */
export async function naivePivot(engine, view) {
  const { rows, cols, values, filters, showAs, order, sort, isOpen } = view;
  const levels = new Map();
  for (let down = 0; down <= rows.length; down++) {
    for (let across = 0; across <= cols.length; across++)
      levels.set(
        `${down} ${across}`,
        await groupBy(engine, [...rows.slice(0, down), ...cols.slice(0, across)], filters),
      );
  }
  const plain = (name, row, col) =>
    levels.get(`${row.length} ${col.length}`).get(JSON.stringify([...row, ...col]))?.[name];
  const pathsAt = (axis, depth) =>
    [...levels.get(axis === rows ? `${depth} 0` : `0 ${depth}`).keys()].map((id) => JSON.parse(id));
  const keysOf = (axis, path) => Object.fromEntries(path.map((key, at) => [axis[at], key]));
  const divide = (a, b) => (Number.isFinite(a / b) ? a / b : undefined);

  function trend(name, { as, along }, row, col) {
    const used = [...cols, ...rows];
    const field = used.includes(along) ? along : used.includes('year') ? 'year' : used[0];
    const isAdditive = ['count', 'revenue', 'cost'].includes(name);
    if (as === 'runningTotal' && name === 'margin') {
      const [revenue, cost] = ['revenue', 'cost'].map((input) =>
        trend(input, { as, along }, row, col),
      );
      return revenue ? 1 - cost / revenue : undefined;
    }
    if (as === 'runningTotal' && !isAdditive) return plain(name, row, col);
    if (!field) return undefined;
    const axis = rows.includes(field) ? rows : cols;
    const [depth, path] = [axis.indexOf(field), axis === rows ? row : col];
    if (path.length <= depth) return as === 'runningTotal' ? plain(name, row, col) : undefined;
    const steps = [...new Set(pathsAt(axis, depth + 1).map((one) => one[depth]))].sort(
      missingLast(ascending, 1),
    );
    const at = (step) =>
      axis === rows
        ? plain(name, row.with(depth, step), col)
        : plain(name, row, col.with(depth, step));
    const place = steps.indexOf(path[depth]);
    if (as === 'runningTotal') {
      const terms = steps
        .slice(0, place + 1)
        .map(at)
        .filter((one) => one !== undefined);
      return terms.length ? terms.reduce((sum, one) => sum + one) : undefined;
    }
    if (!place || path[depth] === null) return undefined;
    const [now, before] = [at(path[depth]), at(steps[place - 1])].map(
      (one) => one ?? (isAdditive ? 0 : undefined),
    );
    return now === undefined || before === undefined ? undefined : now - before;
  }

  function cellAt(name, row, col) {
    const own = plain(name, row, col);
    switch (showAs[name]?.as) {
      case undefined:
        return own;
      case 'shareOfRow':
        return divide(own, plain(name, row, []));
      case 'shareOfCol':
        return divide(own, plain(name, [], col));
      case 'shareOfTotal':
        return divide(own, plain(name, [], []));
      case 'shareOfParent':
        return divide(own, plain(name, row.slice(0, -1), col));
      default:
        return trend(name, showAs[name], row, col);
    }
  }

  /** Each line has the path of its group, and its name. A subtotal is above its rows, and after its columns. */
  function linesOf(axis, parent, byValue) {
    const depth = parent.length;
    const members = pathsAt(axis, depth + 1)
      .filter((path) => parent.every((key, at) => key === path[at]))
      .sort(
        (a, b) =>
          (byValue ? byValue(a, b) : 0) ||
          missingLast(ascending, order[axis[depth]] === 'desc' ? -1 : 1)(a[depth], b[depth]),
      );
    return members.flatMap((path) => {
      const name = path.map((key) => key ?? '(missing)').join('/');
      const canOpen = depth + 1 < axis.length;
      if (!canOpen || !isOpen(keysOf(axis, path))) return { path, name, canOpen };
      const [total, inner] = [
        { path, name: `${name}/subtotal`, canOpen },
        linesOf(axis, path, byValue),
      ];
      return axis === rows ? [total, ...inner] : [...inner, total];
    });
  }

  const TOTAL = { path: [], name: 'total' };
  const colLines = cols.length ? [...linesOf(cols, []), TOTAL] : [{ path: [], name: '' }];
  const sorted =
    sort &&
    values.includes(sort.value) &&
    colLines.find(({ path }) => hasKeys(keysOf(cols, path), sort.keys));
  const byValue =
    sorted &&
    ((a, b) =>
      missingLast(
        ascending,
        sort.direction === 'desc' ? -1 : 1,
      )(...[a, b].map((row) => rounded(cellAt(sort.value, row, sorted.path)))));
  const hasRecords = levels.get('0 0').size > 0;
  const rowLines = hasRecords ? [...(rows.length ? linesOf(rows, [], byValue) : []), TOTAL] : [];
  const withKeys = (axis) => (line) => ({ ...line, keys: keysOf(axis, line.path) });
  return {
    lines: [rowLines.map(withKeys(rows)), colLines.map(withKeys(cols))],
    table: {
      cols: colLines.flatMap(({ name }) =>
        values.map((value) => (name ? `${name}/${value}` : value)),
      ),
      rows: rowLines.map((row) => [
        row.name,
        ...colLines.flatMap((col) =>
          values.map((value) => rounded(cellAt(value, row.path, col.path))),
        ),
      ]),
    },
  };
}

export const hasKeys = (keys, wanted) =>
  Object.keys(keys).length === Object.keys(wanted).length &&
  Object.entries(wanted).every(([field, key]) => field in keys && keys[field] === key);
