'use client';

import type { AnyRecord } from '../../core/options/types.js';
import type { ModelOptions } from '../../data/cube/model.js';
import { tableComponents } from '../../ui/pivot/table/pivot-area.js';
import { usePivotTable } from '../../ui/pivot/use-pivot-table.js';
import type { HostPivotProps, PivotComponent } from '../components/pivot.js';
import { framework } from './framework.js';
import { forwardingRef, type Host } from './host.js';
import { virtualHooks } from './virtual-hooks.js';

export type { PivotFilter } from '../../data/cube/filters.js';
export type { PivotKeys } from '../../data/cube/keys.js';
export type { PivotCell } from '../../data/cube/model.js';
export type { PivotView } from '../../ui/pivot/api/options.js';
export type { PivotWords } from '../../ui/pivot/api/words.js';
export type { PivotReply, PivotRequest, PivotSource, PivotState } from '../../ui/pivot/index.js';
export { requestFor, stateFromParams, stateToParams } from '../../ui/pivot/index.js';

const tables = /* @__PURE__ */ tableComponents(framework, virtualHooks);

const component = /* @__PURE__ */ forwardingRef('PivotTable', function useRender(props) {
  return usePivotTable(props, framework, tables);
});

/** What the reader of a `PivotTable` may choose from. `Names` are those that a `calculate` may read. */
export type PivotModel<Item = AnyRecord, Names extends string = string> = ModelOptions<
  Item,
  Names,
  Host['node']
>;

export type PivotTableProps<Item = AnyRecord> = HostPivotProps<Host, Item, string>;

/** A pivot that readers rearrange, filter and drill into, on records in memory or on a database. */
export const PivotTable = component as PivotComponent<Host>;
