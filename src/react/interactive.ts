'use client';

import { createElement, useState } from 'react';
import type { Props } from '../grid/attributes.js';
import type { InteractiveOptions } from '../interactive/state.js';
import { useInteractiveTable } from '../interactive/use-interactive-table.js';
import type { TableProps } from '../jsx/props.js';
import type { AnyRecord } from '../rules/views.js';
import { forwardingRef, type Host } from './host.js';

const component = /* @__PURE__ */ forwardingRef(
  'InteractiveTable',
  function useRender(props: Props) {
    return useInteractiveTable(props, { createElement, useState, inputEvent: 'onChange' });
  },
);

export type { TableState, TableWords } from '../interactive/state.js';
export type InteractiveTableProps<Row = AnyRecord> = TableProps<Host, Row> & InteractiveOptions;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as <Row extends object = AnyRecord>(
  props: InteractiveTableProps<Row>,
) => Host['element'];
