// What each action of a reader does to the state. Menus and dragging both come down to these.

import type { Direction } from '../../../core/grid/grid.js';
import type { PivotFilter } from '../../../data/cube/filters.js';
import type { PivotKeys } from '../../../data/cube/keys.js';
import { idOfPath } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { PivotLayout } from './layout.js';
import { namesIn } from './layout.js';
import type { PivotShowAs, PivotState } from './state.js';

/** Gives the parts of the state to change, for the current layout. */
export type LayoutChange = (layout: PivotLayout) => Partial<PivotState>;

/** The places of fields and values. `fields` holds those that are not in use. */
export type Zone = 'fields' | 'rows' | 'cols' | 'values' | 'filters';

export type AxisIndex = 0 | 1;

const without = <Value>(record: Readonly<Record<string, Value>>, names: readonly string[]) =>
  Object.fromEntries(Object.entries(record).filter(([name]) => !names.includes(name)));

/** The list with `name` at a position, or without it. */
const placed = (names: readonly string[], name: string, index: number | undefined): string[] => {
  const others = names.filter((other) => other !== name);
  return index === undefined ? others : others.toSpliced(index, 0, name);
};

/** A filter that leaves records out stays until it is itself removed, so that no total changes unasked. */
export const moveField =
  (name: string, from: Zone, to: Zone, index = Infinity): LayoutChange =>
  ({ state, filters, model }) => {
    const indexIn = (zone: Zone): number | undefined => (to === zone ? index : undefined);
    const isActive = filters.has(model.dimensions.get(name)!);
    const isRemoved = from === 'filters' && to === 'fields';
    const keepsFilter = isActive && !isRemoved;
    const names = Object.keys(state.filters);
    const filtered =
      keepsFilter && to !== 'filters' ? names : placed(names, name, indexIn('filters'));
    const staysOnAxis = from === 'filters' && (to === 'filters' || isRemoved);
    return {
      ...(!staysOnAxis && {
        rows: placed(state.rows, name, indexIn('rows')),
        cols: placed(state.cols, name, indexIn('cols')),
      }),
      filters: Object.fromEntries(
        filtered.map((one) => [one, names.includes(one) ? state.filters[one]! : {}]),
      ),
    };
  };

export const moveValue =
  (name: string, to: Zone, index = Infinity): LayoutChange =>
  ({ state }) => ({ values: placed(state.values, name, to === 'values' ? index : undefined) });

/** Open groups are kept by their fields, so they stay open on the other axis. */
export const swapAxes: LayoutChange = ({ state }) => ({
  rows: state.cols,
  cols: state.rows,
  sort: false,
});

export const setFilter =
  (name: string, filter: PivotFilter): LayoutChange =>
  ({ state }) => ({ filters: { ...state.filters, [name]: filter } });

export const setShowAs =
  (name: string, showAs: PivotShowAs | undefined): LayoutChange =>
  ({ state }) => ({
    showAs: { ...without(state.showAs, [name]), ...(showAs && { [name]: showAs }) },
  });

export const toggleGroup =
  (index: AxisIndex, keys: PivotKeys, isOpen: boolean): LayoutChange =>
  ({ state, axes }) => {
    const axis = axes[index];
    const path = axis.pathOf(keys);
    if (!path) return {};
    const isOther = (group: string | PivotKeys): boolean =>
      typeof group === 'string' || idOfPath(axis.pathOf(group) ?? []) !== idOfPath(path);
    const { isAll } = axis.openGroups[path.length - 1]!;
    return {
      open: [...state.open.filter(isOther), ...(isOpen && !isAll ? [keys] : [])],
      closed: [...state.closed.filter(isOther), ...(!isOpen && isAll ? [keys] : [])],
    };
  };

/** Opening a field's groups opens those around them too, and closing them closes those within. */
export const toggleLevel =
  (dimension: Dimension, isOpen: boolean): LayoutChange =>
  ({ state, axes }) => {
    const axis = axes.find(({ dimensions }) =>
      dimensions.some(({ name }) => name === dimension.name),
    );
    if (!axis) return {};
    const all = namesIn(axis.dimensions);
    const depth = all.indexOf(dimension.name);
    const names = isOpen ? all.slice(0, depth + 1) : all.slice(depth);
    const isKept = (group: string | PivotKeys): boolean =>
      !names.includes(
        typeof group === 'string' ? group : all[(axis.pathOf(group)?.length ?? 0) - 1]!,
      );
    return {
      open: [...state.open.filter(isKept), ...(isOpen ? names : [])],
      closed: state.closed.filter(isKept),
    };
  };

/** Without a direction, the rows go back to the order of their labels. */
export const sortByColumn =
  (keys: PivotKeys, value: string, direction: Direction | undefined): LayoutChange =>
  () => ({ sort: !!direction && { keys, value, direction } });

/** Without a direction, the fields go back to their own order. */
export const sortByLabels =
  (names: readonly string[], direction: Direction | undefined): LayoutChange =>
  ({ state }) => ({
    order: {
      ...without(state.order, names),
      ...(direction && Object.fromEntries(names.map((name) => [name, direction]))),
    },
    ...(names.some((name) => state.rows.includes(name)) && { sort: false }),
  });
