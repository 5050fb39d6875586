// Validates the requests of a `PivotTable`. Each name is resolved against the model, so that no later step sees
// an untrusted one.

import { isRecord } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import type { Direction } from '../../../core/grid/grid.js';
import type { AnyRecord } from '../../../core/options/types.js';
import type { Display } from '../../../core/values/display.js';
import type { PivotFilter } from '../../../data/cube/filters.js';
import { boundsOf } from '../../../data/cube/filters.js';
import type { KeyPath, MemberKey, PivotKey } from '../../../data/cube/keys.js';
import { canHaveKey, isMemberKey, isPivotKey, isSubtree } from '../../../data/cube/keys.js';
import type { CubeMeasure, CubeModel, Dimension } from '../../../data/cube/model.js';
import { isAggregated } from '../../../data/cube/model.js';
import { DIRECTIONS, readDisplay, readTerms } from '../records/request.js';
import type { Validator } from '../records/validators.js';
import {
  checkRequestSize,
  invalidRequest,
  readChoice,
  readInteger,
  readList,
  readObject,
  readString,
} from '../records/validators.js';

export interface CheckedScope {
  readonly display: Display;
  readonly filters: ReadonlyMap<Dimension, PivotFilter>;
}

export interface CheckedLevel {
  readonly dimension: Dimension;
  readonly within?: readonly KeyPath[];
  readonly except?: readonly KeyPath[];
  readonly limit?: number;
  readonly order?: Direction;
}

export interface CheckedView extends CheckedScope {
  readonly rows: readonly CheckedLevel[];
  readonly cols: readonly CheckedLevel[];
  readonly measures: readonly CubeMeasure[];
  readonly sort?: {
    readonly col: KeyPath;
    readonly measure: CubeMeasure;
    readonly direction: Direction;
  };
}

export interface CheckedMembers {
  readonly display: Display;
  readonly dimension: Dimension;
  readonly words: readonly string[];
}

export interface CheckedDrill extends CheckedScope {
  readonly rows: readonly { readonly dimension: Dimension; readonly key: PivotKey }[];
  readonly cols: CheckedDrill['rows'];
  readonly measure: CubeMeasure;
  readonly start: number;
  readonly end: number;
  readonly sort: readonly { readonly field: string; readonly direction: Direction }[];
}

/** Each pair of levels is a grouping set, and in SQLite and MySQL a pass over the records. */
const MAX_LEVELS = 12;
const MAX_RANGE = 1000;

const lookUp =
  <Part>(parts: ReadonlyMap<string, Part>, what: string): Validator<Part> =>
  (given, at) =>
    parts.get(readString(given, at)) ??
    invalidRequest(at, `is ${quote(given)}, which is none of the ${what}`);

const dimensionIn = ({ dimensions }: CubeModel) => lookUp(dimensions, 'fields of pivots');

const measureIn = ({ measures }: CubeModel) =>
  lookUp(
    new Map([...measures].filter(([, one]) => isAggregated(one))),
    'aggregated values of pivots',
  );

const readMemberKey: Validator<MemberKey> = (given, at) => {
  if (typeof given === 'string') return readString(given, at);
  return isMemberKey(given) ? given : invalidRequest(at, `is ${quote(given)}, which is no key`);
};

function readPivotKey(given: unknown, at: string, { grouper, name }: Dimension): PivotKey {
  if (!isRecord(given)) return readMemberKey(given, at);
  return isPivotKey(given) && canHaveKey(grouper, given)
    ? given
    : invalidRequest(at, `is no key of ${quote(name)}`);
}

/** The keys of a group, for the first of `levels` or all of them. */
function readPath(given: unknown, at: string, levels: readonly CheckedLevel[]): KeyPath {
  const keys = readList(given, at, (key) => key, levels.length);
  return keys.map((key, depth) => {
    const own = readPivotKey(key, `${at}[${depth}]`, levels[depth]!.dimension);
    return isSubtree(own) ? invalidRequest(`${at}[${depth}]`, 'is a subtree. Give an id') : own;
  });
}

function readFilters(given: unknown, model: CubeModel): Map<Dimension, PivotFilter> {
  const byName = readObject(given ?? {}, 'filters', [...model.dimensions.keys()]);
  return new Map(
    Object.entries(byName).map(([name, parts]) => {
      const [dimension, at] = [model.dimensions.get(name)!, `filters.${name}`];
      const filter: Record<string, unknown> = {
        ...readObject(parts, at, ['in', 'not', 'min', 'max']),
      };
      for (const [part, value] of Object.entries(filter)) {
        if (value === undefined) continue;
        if (part === 'in' || part === 'not') readList(value, `${at}.${part}`, readMemberKey);
        // Dropping a bound would show more than was asked for.
        else if (!isMemberKey(value) || !boundsOf({ [part]: value }, dimension.grouper).length)
          invalidRequest(
            `${at}.${part}`,
            `is ${quote(value)}. Give a number, a day or a period of the field`,
          );
      }
      return [dimension, filter];
    }),
  );
}

const readScope = (request: AnyRecord, model: CubeModel): CheckedScope => ({
  display: readDisplay(request),
  filters: readFilters(request.filters, model),
});

function readLevels(given: unknown, axis: string, model: CubeModel): CheckedLevel[] {
  const levels: CheckedLevel[] = [];
  const readLevel: Validator<number> = (one, at) => {
    const level = readObject(one, at, ['field', 'within', 'except', 'limit', 'order']);
    const readGroup: Validator<KeyPath> = (keys, place) => {
      const path = readPath(keys, place, levels);
      return path.length === levels.length ? path : invalidRequest(place, 'has too few keys');
    };
    const [within, except] = ['within', 'except'].map((part) =>
      level[part] === undefined ? undefined : readList(level[part], `${at}.${part}`, readGroup),
    );
    return levels.push({
      dimension: dimensionIn(model)(level.field, `${at}.field`),
      within,
      except,
      limit:
        level.limit === undefined
          ? undefined
          : readInteger(level.limit, `${at}.limit`, 1, 2 ** 31 - 1),
      order: readChoice(level.order, `${at}.order`, [...DIRECTIONS, undefined]),
    });
  };
  readList(given, axis, readLevel, MAX_LEVELS);
  return levels;
}

function checkFields(levels: readonly { dimension: Dimension }[]): void {
  if (levels.length > MAX_LEVELS)
    invalidRequest('rows and cols', `have ${levels.length} fields. The limit is ${MAX_LEVELS}`);
  if (new Set(levels.map(({ dimension }) => dimension)).size < levels.length)
    invalidRequest('rows and cols', 'have a field twice');
}

export function readRequestType(given: unknown): 'view' | 'members' | 'records' {
  checkRequestSize(given);
  return readChoice(isRecord(given) ? given.type : given, 'type', ['view', 'members', 'records']);
}

export function readView(given: unknown, model: CubeModel): CheckedView {
  const parts = ['type', 'rows', 'cols', 'values', 'filters', 'sort', 'timeZone'];
  const request = readObject(given, 'the top level', parts);
  const [rows, cols] = [
    readLevels(request.rows, 'rows', model),
    readLevels(request.cols, 'cols', model),
  ];
  checkFields([...rows, ...cols]);
  const measures = readList(request.values, 'values', measureIn(model), model.measures.size);
  if (!measures.length || new Set(measures).size < measures.length)
    invalidRequest('values', 'must name at least one value, and each only once');
  const view = { ...readScope(request, model), rows, cols, measures };
  if (request.sort === undefined) return view;
  const { col, value, direction } = readObject(request.sort, 'sort', ['col', 'value', 'direction']);
  const sort = {
    col: readPath(col, 'sort.col', cols),
    measure: lookUp(new Map(measures.map((one) => [one.name, one])), 'values')(value, 'sort.value'),
    direction: readChoice(direction, 'sort.direction', DIRECTIONS),
  };
  return { ...view, sort };
}

export function readMembers(given: unknown, model: CubeModel): CheckedMembers {
  const request = readObject(given, 'the top level', [
    'type',
    'field',
    'words',
    'locale',
    'timeZone',
  ]);
  return {
    display: readDisplay(request),
    dimension: dimensionIn(model)(request.field, 'field'),
    words: readTerms(request.words, 'words'),
  };
}

export function readDrill(given: unknown, model: CubeModel): CheckedDrill {
  const parts = ['type', 'rows', 'cols', 'value', 'filters', 'start', 'end', 'sort', 'timeZone'];
  const request = readObject(given, 'the top level', parts);
  const readKeyed: Validator<CheckedDrill['rows'][number]> = (one, at) => {
    const { field, key } = readObject(one, at, ['field', 'key']);
    const dimension = dimensionIn(model)(field, `${at}.field`);
    return { dimension, key: readPivotKey(key, `${at}.key`, dimension) };
  };
  const readSortKey: Validator<CheckedDrill['sort'][number]> = (one, at) => {
    const { col, direction } = readObject(one, at, ['col', 'direction']);
    return {
      field: readChoice(col, `${at}.col`, model.recordFields),
      direction: readChoice(direction, `${at}.direction`, DIRECTIONS),
    };
  };
  const [rows, cols] = [
    readList(request.rows, 'rows', readKeyed),
    readList(request.cols, 'cols', readKeyed),
  ];
  checkFields([...rows, ...cols]);
  const start = readInteger(request.start, 'start', 0, Number.MAX_SAFE_INTEGER - MAX_RANGE);
  return {
    ...readScope(request, model),
    rows,
    cols,
    measure: measureIn(model)(request.value, 'value'),
    start,
    end: readInteger(request.end, 'end', start, start + MAX_RANGE),
    sort: readList(request.sort, 'sort', readSortKey, model.recordFields.length),
  };
}
