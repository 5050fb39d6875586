// What a layout asks of a server, and whether an earlier reply already holds that.

import type { Display } from '../../../core/values/display.js';
import type { KeyPath } from '../../../data/cube/keys.js';
import { idOfPath, isSubtree } from '../../../data/cube/keys.js';
import { isAggregated } from '../../../data/cube/model.js';
import type {
  PivotLevel,
  PivotViewReply,
  PivotViewRequest,
} from '../../../server/protocol/pivot-protocol.js';
import type { AxisState } from '../state/axis-state.js';
import type { PivotLayout } from '../state/layout.js';
import { namesIn } from '../state/layout.js';
import type { LimitOf } from './pivot-data.js';

/**
 * Whether what an axis shows depends on groups that it does not show. A change reads the period before, even if
 * that is closed, a calculated line reads its siblings, and `keepEmpty` must know which keys have no records.
 */
function needsAllGroups(axis: AxisState, { values, inputs }: PivotLayout): boolean {
  const fetched = axis.dimensions.slice(0, axis.depth);
  return (
    fetched.some(({ grouper }) => grouper.calculations?.length || grouper.keepEmpty) ||
    [...values, ...inputs].some(({ along }) =>
      fetched.some(({ grouper }) => grouper.field === along[0]?.grouper.field),
    )
  );
}

/** A server can rank rows only by what it aggregates. */
function serverSortOf({ sort, axes }: PivotLayout): PivotViewRequest['sort'] {
  if (!sort || sort.value.showAs || !isAggregated(sort.value.measure)) return undefined;
  const { col, value, direction } = sort;
  const isPlain = col.every(
    (key, at) => !isSubtree(key) && !axes[1].dimensions[at]!.grouper.calculations,
  );
  return isPlain ? { col, value: value.measure.name, direction } : undefined;
}

function levelsOfAxis(
  axis: AxisState,
  layout: PivotLayout,
  limitOf: LimitOf | undefined,
): PivotLevel[] {
  const isWhole = needsAllGroups(axis, layout);
  return axis.dimensions.slice(0, axis.depth).map((dimension, depth) => {
    const { name: field, grouper } = dimension;
    if (isWhole) return { field };
    const outer = axis.openGroups[depth - 1];
    const paths = [...(outer?.listed.values() ?? [])].filter((path) => !path.some(isSubtree));
    const order = axis.orderOf(dimension) ?? grouper.order;
    // Only the table knows a list or a comparator in `order`. `top` and a tree bound their members themselves.
    const hasLimit =
      typeof order === 'string' &&
      typeof grouper.order === 'string' &&
      !grouper.top &&
      !grouper.tree;
    const limit = hasLimit && limitOf ? limitOf(dimension) : Infinity;
    return {
      field,
      ...(paths.length > 0 && (outer!.isAll ? { except: paths } : { within: paths })),
      ...(limit < Infinity && { limit, order: order as 'asc' | 'desc' }),
    };
  });
}

export const zoneOfRequest = ({ timeZone }: Display): Pick<PivotViewRequest, 'timeZone'> =>
  timeZone === 'UTC' ? {} : { timeZone };

/** The parts that each request with filters has. */
export const scopeOfLayout = ({
  filters,
  display,
}: PivotLayout): Pick<PivotViewRequest, 'filters' | 'timeZone'> => ({
  filters: Object.fromEntries(Array.from(filters, ([{ name }, filter]) => [name, filter])),
  ...zoneOfRequest(display),
});

export function viewRequestOf(layout: PivotLayout, limitOf: LimitOf): PivotViewRequest {
  const sort = serverSortOf(layout);
  // For any other sort, the table fetches all rows and picks the first itself.
  const rows = levelsOfAxis(layout.axes[0], layout, layout.sort && !sort ? undefined : limitOf);
  return {
    type: 'view',
    rows,
    cols: levelsOfAxis(layout.axes[1], layout, limitOf),
    values: namesIn(layout.measures),
    ...scopeOfLayout(layout),
    ...(sort && rows.some(({ limit }) => limit) && { sort }),
  };
}

/** Whether the groups that one level asks for are among those of an earlier one. */
function isAmongGroups(level: PivotLevel, earlier: PivotLevel): boolean {
  const isIn = (paths: readonly KeyPath[] = []) => {
    const ids = new Set(paths.map(idOfPath));
    return (path: KeyPath): boolean => ids.has(idOfPath(path));
  };
  if (earlier.within) return !!level.within?.every(isIn(earlier.within));
  return level.within
    ? !level.within.some(isIn(earlier.except))
    : (earlier.except ?? []).every(isIn(level.except));
}

/** Whether a reply has all that a request asks for. Closing a group then needs no request, nor does most sorting. */
export function coversRequest(
  reply: PivotViewReply,
  earlier: PivotViewRequest,
  request: PivotViewRequest,
): boolean {
  const agreeIn = (partsOf: (one: PivotViewRequest) => unknown): boolean =>
    JSON.stringify(partsOf(earlier)) === JSON.stringify(partsOf(request));
  const coversAxis = (axis: 'rows' | 'cols'): boolean =>
    request[axis].every((level, depth) => {
      const before = earlier[axis][depth];
      if (before?.field !== level.field || !isAmongGroups(level, before)) return false;
      const isTruncated = reply[axis].some(({ keys, count }) => count && keys.length === depth);
      return (
        !isTruncated ||
        agreeIn((one) => [
          one[axis][depth]!.limit,
          one[axis][depth]!.order,
          axis === 'rows' && one.sort,
        ])
      );
    });
  return (
    coversAxis('rows') &&
    coversAxis('cols') &&
    agreeIn(({ values, filters, timeZone }) => [values, filters, timeZone])
  );
}
