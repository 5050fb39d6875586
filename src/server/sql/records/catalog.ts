import { isRecord } from '../../../core/base/content.js';
import { fail, quote } from '../../../core/base/errors.js';
import { nearest } from '../../../core/base/names.js';
import type { Kinds } from '../../../core/base/options.js';
import { checkChoice, readOptions } from '../../../core/base/options.js';
import { descendantsOf, dottedName, findLeafFrom, leavesOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';
import type { AnyRecord, FieldName } from '../../../core/options/types.js';
import { weightOf } from '../../../core/values/aggregate.js';
import type { Format } from '../../../core/values/display.js';
import { specsOf } from '../../../data/aggregates/form.js';
import { fromRecords } from '../../../data/from-records.js';
import type { ColSpec } from '../../../features/options.js';
import type { GroupField } from '../../../features/records/options.js';
import type { SourceTotal } from '../../protocol/protocol.js';
import { totalOfCol } from '../../protocol/totals.js';
import type { Relation } from '../session/relation.js';
import { toNamedSql } from '../session/relation.js';
import type { UntypedExpression } from '../session/schema.js';
import type { Sql } from '../syntax/fragment.js';

export interface SqlRecordsOptions<Item = AnyRecord> {
  /** The table's own columns. A request can name no others. */
  cols: readonly ColSpec<Item>[];
  /** A field that is unique and never missing. It also breaks the ties of a sort. */
  rowKey: FieldName<Item>;
  /** The table's own `groupBy`, for the fields that are no columns. */
  groupBy?: GroupField<Item> | readonly GroupField<Item>[];
  /** More fields for each record, as for a `render` or a `detail`. */
  include?: readonly string[];
  /** The columns that the database does not have, such as one of buttons. */
  skip?: readonly string[];
  /** By the name of a column, what to sort it by. */
  sortBy?: Readonly<Record<string, Sql>>;
  /** By the name of a column, the text in which its words are found. */
  searchIn?: Readonly<Record<string, Sql>>;
  /** Makes a tree: the field that holds the `rowKey` of a record's parent. */
  parentKey?: string;
  /** With `parentKey`, the table's own `childRows`. */
  childRows?: string;
  /** With `parentKey`, the records that a total counts. The default is `all`. */
  totalRecords?: 'all' | 'leaves' | 'roots';
  /** The longest range that a request may ask for. The default is 1,000. */
  maxRows?: number;
  /** `false` leaves the count out of a reply without groups, for a table where it costs too much. */
  count?: boolean;
}

const OPTIONS: Kinds<SqlRecordsOptions> = {
  cols: 'list',
  rowKey: 'string',
  groupBy: '',
  include: 'list',
  skip: 'list',
  sortBy: 'object',
  searchIn: 'object',
  parentKey: 'string',
  childRows: 'string',
  totalRecords: 'string',
  maxRows: '',
  count: '',
};

/** A field that a request may refer to. */
export interface CatalogField {
  readonly field: string;
  readonly value: Sql;
  readonly format: Format | null | undefined;
  /** The format of the group labels, from `groupBy`. A column's format does not apply to them. */
  readonly labelFormat?: Format;
}

export interface CatalogColumn extends CatalogField {
  readonly name: string;
  readonly sortBy: Sql;
  readonly searchIn: Sql;
  readonly filter: Col['filter'];
  /** The total as a request names it. */
  readonly total: SourceTotal | undefined;
  /** The expression to aggregate, or for a custom total the aggregate itself. */
  readonly totalOf: UntypedExpression;
  /** The weights of a weighted mean. */
  readonly weight: Sql | undefined;
}

export interface Tree {
  readonly parent: Sql;
  readonly childRows: string;
  readonly totalRecords: NonNullable<SqlRecordsOptions['totalRecords']>;
}

/** The allowlist that a server has declared. Each name in a request is looked up here. */
export interface Catalog {
  /** By name. The name of a group stands for its first column. */
  readonly columns: ReadonlyMap<string, CatalogColumn>;
  readonly skipped: readonly string[];
  /** The skipped columns that have a `calculate`, and no SQL. */
  readonly calculated: readonly string[];
  readonly groupFields: ReadonlyMap<string, CatalogField>;
  /** The fields of each record in a reply. */
  readonly fields: readonly string[];
  readonly key: Sql;
  readonly rowKey: string;
  readonly tree: Tree | undefined;
  readonly maxRows: number;
  readonly count: boolean;
  /** Every expression that a request can use, so that all their types are found in one lookup. */
  readonly needs: readonly UntypedExpression[];
}

const COMPUTED = Symbol();

/** Marks columns whose `field` is a function, since in a grid it looks like the built-in field accessor. */
const markComputed = (specs: readonly unknown[]): unknown[] =>
  specs.map((spec) =>
    isRecord(spec)
      ? {
          ...spec,
          data: typeof spec.field === 'function' ? COMPUTED : undefined,
          children: Array.isArray(spec.children) ? markComputed(spec.children) : spec.children,
        }
      : spec,
  );

function rejectFunction(name: string, option: string, advice: string): never {
  return fail(
    'invalid-option',
    `The ${option} of ${quote(name)} is a function, which a database cannot run. ${advice}.`,
  );
}

/** The weights of a column's total: those of another column, or else of a field. */
function weightIn(col: Col, relation: Relation): Sql | undefined {
  const name = weightOf(col.total?.aggregate);
  return typeof name === 'string'
    ? relation.field(findLeafFrom(col, name)?.fieldName ?? name)
    : undefined;
}

function toColumn(
  col: Col,
  relation: Relation,
  values: ReadonlyMap<string, Sql>,
  sortBy: ReadonlyMap<string, Sql>,
  searchIn: ReadonlyMap<string, Sql>,
): CatalogColumn {
  const [name, field, aggregate] = [dottedName(col), col.fieldName!, col.total?.aggregate];
  const total = totalOfCol(col);
  const isCustom = total?.aggregate === 'given' && !total.statistic;
  if (col.data === COMPUTED && !relation.defines(field)) {
    rejectFunction(name, 'field', 'Name its SQL in the fields of sqlSource, or list it in skip');
  }
  if (col.parse) rejectFunction(name, 'parse', 'Convert it in the fields of sqlSource instead');
  if (col.compare && !sortBy.has(name)) rejectFunction(name, 'compare', 'Name its SQL in sortBy');
  if (col.compare && (aggregate === 'min' || aggregate === 'max')) {
    rejectFunction(name, 'compare', `So it has no ${aggregate}`);
  }
  if (isCustom && !values.has(name)) {
    rejectFunction(name, 'total', 'Name its SQL in the values of sqlSource');
  }
  const value = relation.field(field);
  return {
    name,
    field,
    value,
    total,
    weight: weightIn(col, relation),
    totalOf: isCustom ? { aggregate: values.get(name)! } : value,
    sortBy: sortBy.get(name) ?? value,
    searchIn: searchIn.get(name) ?? value,
    filter: col.filter,
    format: col.format,
  };
}

function toGroupField({ field, format, parse }: AnyRecord, relation: Relation): CatalogField {
  if (typeof field !== 'string' || parse) {
    fail(
      'invalid-option',
      'A database groups by the name of a field, without parse. Name its SQL in the fields of sqlSource.',
    );
  }
  const labelFormat = (format ?? undefined) as Format | undefined;
  return { field, value: relation.field(field), format: labelFormat, labelFormat };
}

function toTree(options: SqlRecordsOptions, relation: Relation): Tree | undefined {
  const { parentKey, childRows, totalRecords = 'all', groupBy } = options;
  if (!parentKey && !childRows) return undefined;
  if (!parentKey || !childRows || groupBy) {
    fail('invalid-option', 'A tree of records needs both parentKey and childRows, and no groupBy.');
  }
  checkChoice('totalRecords', totalRecords, ['all', 'leaves', 'roots']);
  return { parent: relation.field(parentKey), childRows, totalRecords };
}

/** `values` are the aggregates that the source names in SQL. */
export function toCatalog(
  given: object,
  relation: Relation,
  values: ReadonlyMap<string, Sql>,
): Catalog {
  const options = readOptions<SqlRecordsOptions>(given ?? {}, OPTIONS, 'records');
  const { cols, rowKey, include = [], skip = [], maxRows = 1000, count = true } = options;
  if (!cols?.length || !rowKey) {
    fail('invalid-option', 'records needs the cols of the table, and its rowKey.');
  }
  if (!Number.isSafeInteger(maxRows) || maxRows < 1) {
    fail('invalid-option', `maxRows is a whole number from 1, not ${quote(maxRows)}.`);
  }
  if (typeof count !== 'boolean')
    fail('invalid-option', `count is true or false, not ${quote(count)}.`);
  const { root, all } = fromRecords([], { cols: markComputed(cols) as ColSpec[] }).cols;
  const sortBy = toNamedSql(options.sortBy, 'sortBy');
  const searchIn = toNamedSql(options.searchIn, 'searchIn');
  const names = all.map(dottedName);
  const unknown = [...skip, ...sortBy.keys(), ...searchIn.keys()].find(
    (item) => !names.includes(item),
  );
  if (unknown !== undefined) {
    fail(
      'unknown-name',
      `records has no column ${quote(unknown)}. Did you mean ${quote(nearest(unknown, names))}?`,
    );
  }

  // The table calculates such a column itself, so the database needs it only to sort, filter or total it.
  const lacksSql = (col: Col): boolean =>
    !!col.compute && !relation.defines(dottedName(col)) && !skip.includes(dottedName(col));
  const needsSql = all.find((col) => lacksSql(col) && (col.total?.aggregate || col.filter));
  if (needsSql) {
    const use = needsSql.filter ? 'filter' : 'total';
    rejectFunction(
      dottedName(needsSql),
      'calculate',
      `For its ${use}, name its SQL in the fields of sqlSource`,
    );
  }
  const calculated = all.filter(lacksSql).map(dottedName);
  const skipped = [...skip, ...calculated];
  const leaves = all
    .filter((col) => !skipped.includes(dottedName(col)))
    .map((col) => toColumn(col, relation, values, sortBy, searchIn));
  const columns = new Map(leaves.map((column) => [column.name, column]));
  for (const group of descendantsOf<Col>(root).filter((col) => col.children)) {
    const first = columns.get(dottedName(leavesOf<Col>(group)[0] ?? group));
    if (first) columns.set(dottedName(group), first);
  }
  const declared = [
    ...leaves,
    ...specsOf(options.groupBy).map((item) => toGroupField(item, relation)),
  ];
  const tree = toTree(options, relation);
  const fields = [...new Set([rowKey, ...declared.map(({ field }) => field), ...include])];
  return {
    columns,
    skipped,
    calculated,
    groupFields: new Map(tree ? [] : declared.map((one) => [one.field, one])),
    fields,
    key: relation.field(rowKey),
    rowKey,
    tree,
    maxRows,
    count,
    needs: [
      ...fields.map((field) => relation.field(field)),
      ...leaves.flatMap((column) => [column.sortBy, column.searchIn, column.totalOf]),
      ...leaves.flatMap(({ weight }) => weight ?? []),
      ...(tree ? [tree.parent] : []),
    ],
  };
}
