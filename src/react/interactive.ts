'use client';

import type { Props } from '../base/attributes.js';
import type { InteractiveComponent, TypedInteractive } from '../interactive/props.js';
import type { InteractiveOptions } from '../interactive/state.js';
import { useInteractiveTable } from '../interactive/use-interactive-table.js';
import type { TableProps } from '../jsx/props.js';
import type { AnyRecord } from '../rules/views.js';
import { forwardingRef, type Host, runtime } from './host.js';
import { typed as typedMarkers } from './index.js';

const component = /* @__PURE__ */ forwardingRef(
  'InteractiveTable',
  function useRender(props: Props) {
    return useInteractiveTable(props, { runtime, inputEvent: 'onChange' });
  },
);

export type { TableState, TableWords } from '../interactive/state.js';
export type InteractiveTableProps<Row = AnyRecord> = TableProps<Host, Row> & InteractiveOptions;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as InteractiveComponent<Host>;

/** What `typed` gives for `Table`, and an `InteractiveTable` for the same records. */
export function typed<
  Cols extends string = string,
  Row extends object = AnyRecord,
>(): TypedInteractive<Host, Cols, Row> {
  return { ...typedMarkers<Cols, Row>(), InteractiveTable } as TypedInteractive<Host, Cols, Row>;
}
