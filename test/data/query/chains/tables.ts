import fc from 'fast-check';
import { fromRecords, pivot } from 'spanwise';
import { isTotal, line, startsWith, tableOf } from './model';

// The kinds of table that chains start from, join and union. To add a feature, give a kind an option
// for it, or add a kind: `spec` generates plain data, and `make` gives the grid and its model.
// Keys of records start with r or c and a digit, which is how the model tells them from groups.

const maybe = (...values) => fc.constantFrom(undefined, ...values);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const given = (values) => values.filter((value) => value !== undefined && value !== null);
const orBlank = (values, compute) => (values.length ? compute(values) : undefined);
const divide = (a, b) => (a === undefined || a === null || !b ? undefined : a / b);
const distinct = (values) => [...new Set(values)];

const display = fc.record({
  locale: maybe('de-DE'),
  timeZone: maybe('Asia/Tokyo'),
  missing: maybe('–', 'n/a'),
  numberFormat: maybe({ minimumFractionDigits: 1, maximumFractionDigits: 4 }),
});

const formatters = {};

function intl(kind, locale, options) {
  const key = JSON.stringify([locale, options]);
  formatters[key] ??= new Intl[kind](locale, options);
  return formatters[key];
}

/** A number without a format keeps all its digits, which are compared with some tolerance. */
function show(value, { locale = 'en-US', missing = '', numberFormat }, format = numberFormat) {
  if (value === undefined || value === null) return missing;
  if (typeof value !== 'number') return value;
  if (!format) return locale === 'de-DE' ? `${value}`.replace('.', ',') : value;
  return intl('NumberFormat', locale, { signDisplay: 'negative', ...format }).format(value);
}

const text = (value) => ({ value: () => value, text: () => value });

const weightedMean = (values, records) =>
  divide(sum(values.map((value, at) => value * records[at].n)), sum(records.map(({ n }) => n)));

const TOTALS = {
  sum,
  mean: (values) => sum(values) / values.length,
  max: (values) => Math.max(...values),
  weighted: weightedMean,
};
const HOUR = { hour: 'numeric', hourCycle: 'h23' };
const fields = {
  g: fc.constantFrom('N', 'S'),
  p: fc.option(fc.nat(20), { freq: 8 }),
  n: fc.nat(4),
};

const records = {
  spec: fc.record({
    data: fc.uniqueArray(
      fc.record({
        id: fc.constantFrom('r1', 'r2', 'r3', 'r4', 'c11', 'c21'),
        ...fields,
        parts: fc.array(fc.record(fields), { maxLength: 2 }),
      }),
      { minLength: 1, maxLength: 4, selector: ({ id }) => id },
    ),
    display,
    total: maybe('sum', 'sum', 'mean', 'max', 'weighted'),
    totalRecords: maybe(undefined, 'all', 'leaves', 'roots'),
    grouped: fc.boolean(),
    outline: fc.boolean(),
    sortGroups: fc.boolean(),
    rowHeaders: fc.boolean(),
    hasDetails: fc.boolean(),
    hasRatio: fc.boolean(),
    hasShare: fc.boolean(),
    hidesN: fc.boolean(),
  }),

  make(spec, tag) {
    const { display, total, totalRecords, grouped, outline, sortGroups, hasRatio, hasShare } = spec;
    const at = new Date('2026-03-15T10:00Z');
    const data = spec.data.map(({ parts, ...record }) => {
      const nests = totalRecords && record.id[0] === 'r';
      const idOf = (index) => `c${record.id[1]}${index + 1}`;
      return {
        ...record,
        at,
        parts: nests ? parts.map((part, n) => ({ ...part, at, id: idOf(n) })) : [],
      };
    });
    const detail = ({ id, n }) => spec.hasDetails && n > 1 && `on ${tag} ${id}`;
    const grid = fromRecords(data, {
      ...display,
      rowKey: 'id',
      cols: [
        'id',
        { name: 'p', total: total === 'weighted' ? weightedMean : total },
        { name: 'n', total: total && 'sum', hidden: spec.hidesN },
        { name: 'at', format: HOUR },
        ...(hasRatio ? [{ name: 'ratio', field: () => null }] : []),
        ...(hasShare ? [{ name: 'share', field: () => null }] : []),
      ],
      rules: [
        { col: 'p', when: ({ value }) => value > 10, className: 'big' },
        hasRatio && { col: 'ratio', value: ({ row }) => divide(row.value('p'), row.value('n')) },
        hasShare && {
          col: 'share',
          value: ({ row, table }) => divide(row.value('n'), table.aggregate('sum', { col: 'n' })),
        },
      ].filter(Boolean),
      ...(totalRecords && { childRows: 'parts', totalRecords }),
      ...(grouped && { groupBy: 'g', outline, sortGroups }),
      rowHeaders: spec.rowHeaders,
      detail,
    });

    const rowOf = (record, above, uncounted) =>
      line([...above, record.id], {
        record,
        uncounted,
        isRecord: true,
        heads: record.parts?.length > 0,
        details: [detail(record)].filter(Boolean),
      });
    const leaves = data.flatMap((record) => {
      const row = rowOf(
        record,
        grouped ? [record.g] : [],
        totalRecords === 'leaves' && record.parts.length > 0,
      );
      return [row, ...record.parts.map((part) => rowOf(part, row.path, totalRecords === 'roots'))];
    });
    const groups = total && grouped ? distinct(data.map(({ g }) => g)) : [];
    const rows = [
      ...leaves,
      ...groups.map((g) => line([g, 'subtotal'], { totalOf: 1 })),
      ...(total ? [line(['total'], { totalOf: 0, section: 'foot' })] : []),
    ];
    const names = ['id', 'p', 'n', 'at', hasRatio && 'ratio', hasShare && 'share'].filter(Boolean);
    const cols = names.map((name) => line([name], { hidden: name === 'n' && spec.hidesN }));
    cols[2].isHidden = spec.hidesN;

    // A column gives the cells that a total of it goes through. A union puts its own in their place.
    const ownColumn = (within) => (col) =>
      leaves
        .filter((row) => !row.dropped && startsWith(row.path, within))
        .map((row) => ({ ...cellFor(row, col), row }));
    const aggregate = (how, cells) => {
      const counted = cells.filter((cell) => !cell.uncounted && given([cell.value()]).length);
      return orBlank(
        counted.map((cell) => cell.value()),
        (values) =>
          TOTALS[how](
            values,
            counted.map(({ record }) => record),
          ),
      );
    };
    const valueAt = (row, name, column, whole = column) => {
      if (name === 'ratio') return divide(valueAt(row, 'p', column), valueAt(row, 'n', column));
      if (name === 'share') {
        return divide(valueAt(row, 'n', column), aggregate('sum', whole(cols[2])));
      }
      if (!isTotal(row)) return row.record[name];
      return name === 'p' ? aggregate(total, column(cols[1])) : aggregate('sum', column(cols[2]));
    };

    function cellFor(row, { path: [name] }) {
      const isFormula = name === 'ratio' || name === 'share';
      if (isTotal(row) && name === 'at') return undefined;
      if (isTotal(row) && name === 'id') {
        const isInStub = grouped && (outline || !row.totalOf);
        return isInStub ? undefined : text(row.totalOf ? 'Subtotal' : 'Total');
      }
      if (name === 'at') {
        const { locale = 'en-US', timeZone = 'UTC' } = display;
        return {
          value: () => at,
          text: () => intl('DateTimeFormat', locale, { ...HOUR, timeZone }).format(at),
        };
      }
      const within = row.path.slice(0, row.totalOf);
      let [column, whole] = [ownColumn(within), ownColumn([])];
      const value = () => valueAt(row, name, column, whole);
      return {
        value,
        text: () =>
          show(value(), isFormula && isTotal(row) ? { ...display, missing: '' } : display),
        className: () => (name === 'p' && value() > 10 ? 'big' : undefined),
        record: row.record,
        uncounted: row.uncounted,
        recipe: isFormula ? name : isTotal(row) ? (name === 'p' ? total : 'sum') : undefined,
        over: (wide) => valueAt(row, name, wide),
        widen(wide) {
          column = whole = wide;
        },
        keepTo(keeps) {
          [column, whole] = [column, whole].map(
            (of) => (col) => of(col).filter((cell) => keeps(cell.row)),
          );
        },
      };
    }
    return { grid, model: tableOf(rows, cols, cellFor, { sortGroups: grouped && sortGroups }) };
  },
};

const PERCENT = { style: 'percent', maximumFractionDigits: 1 };
const YEARS = ['y1', 'y2', 'y3'];

const pivots = {
  spec: fc.record({
    data: fc.array(
      fc.record({ ...fields, h: fc.constantFrom('a', 'b'), year: fc.constantFrom(...YEARS) }),
      { minLength: 1, maxLength: 8 },
    ),
    display,
    values: fc.array(
      fc.oneof(
        fc.record({ aggregate: fc.constantFrom('sum', 'mean', 'max') }),
        fc.record({ showAs: fc.constantFrom('shareOfRow', 'shareOfCol', 'shareOfTotal') }),
        fc.record({
          showAs: fc.constantFrom('runningTotal', 'change'),
          along: fc.constant('year'),
        }),
      ),
      { minLength: 1, maxLength: 2 },
    ),
    rows: fc.constantFrom(['g'], ['g', 'h']),
    valuesOn: fc.constantFrom('rows', 'cols'),
    totals: fc.boolean(),
    subtotals: fc.boolean(),
    outline: fc.boolean(),
  }),

  make({ data, display, ...options }) {
    const values = options.values.map((value, at) => ({ ...value, field: 'p', name: `v${at}` }));
    const { totals, subtotals, valuesOn } = options;
    const grid = pivot(data, { ...display, ...options, cols: ['year'], values });

    const axis = (keys, hasValues, section) => {
      const paths = distinct(data.map((record) => keys.map((key) => record[key]).join())).map(
        (one) => one.split(','),
      );
      const groups = subtotals && keys.length > 1 ? distinct(paths.map(([first]) => first)) : [];
      const lines = [
        ...paths.map((path) => line(path, { key: path })),
        ...groups.map((group) => line([group, 'subtotal'], { key: [group], totalOf: 1 })),
        ...(totals ? [line(['total'], { key: [], totalOf: 0, section })] : []),
      ];
      if (!hasValues) return lines;
      if (values.length === 1) return lines.map((one) => ({ ...one, measure: values[0] }));
      return lines.flatMap((one) =>
        values.map((measure) => ({
          ...one,
          path: [...one.path, measure.name],
          measure,
          pinned: true,
        })),
      );
    };
    const rows = axis(options.rows, valuesOn === 'rows', 'foot');
    const cols = axis(['year'], valuesOn === 'cols', 'body');

    function cellFor(row, col) {
      const measure = row.measure ?? col.measure;
      const { aggregate = 'sum', showAs } = measure;
      const keysLeft = (lines) =>
        lines
          .filter((one) => !one.dropped && !isTotal(one) && (one.measure ?? measure) === measure)
          .map(({ key }) => key.join());
      const total = (rowKey, colKey) => {
        const [rowKeys, years] = [keysLeft(rows), keysLeft(cols)];
        const inside = data.filter((record) => {
          const path = options.rows.map((key) => record[key]);
          const isLeft = rowKeys.includes(path.join()) && years.includes(record.year);
          return isLeft && startsWith(path, rowKey) && startsWith([record.year], colKey);
        });
        return orBlank(given(inside.map(({ p }) => p)), TOTALS[aggregate]);
      };
      const value = () => {
        const own = total(row.key, col.key);
        const years = keysLeft(cols).toSorted();
        const upTo = years.filter((year) => isTotal(col) || year <= col.key[0]);
        switch (showAs) {
          case 'shareOfRow':
            return divide(own, total(row.key, []));
          case 'shareOfCol':
            return divide(own, total([], col.key));
          case 'shareOfTotal':
            return divide(own, total([], []));
          case 'runningTotal':
            return orBlank(given(upTo.map((year) => total(row.key, [year]))), sum);
          case 'change': {
            if (isTotal(col) || upTo.length < 2) return undefined;
            const before = total(row.key, [upTo.at(-2)]);
            return (own ?? 0) - (before ?? 0);
          }
          default:
            return own;
        }
      };
      return {
        value,
        text: () => show(value(), display, showAs?.startsWith('share') ? PERCENT : undefined),
        recipe: showAs || isTotal(row) || isTotal(col) ? 'pivot' : undefined,
      };
    }
    return { grid, model: tableOf(rows, cols, cellFor) };
  },
};

export const KINDS = { records, pivots };

export const anyTable = fc.oneof(
  ...Object.entries(KINDS).map(([kind, { spec }]) => fc.record({ kind: fc.constant(kind), spec })),
);

/** `tag` tells the tables of one chain apart. */
export const make = ({ kind, spec }, tag) => KINDS[kind].make(spec, tag);
