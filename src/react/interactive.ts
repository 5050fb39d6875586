'use client';

import { useState } from 'react';
import type { Props } from '../grid/attributes.js';
import type { InteractiveOptions } from '../interactive/state.js';
import { useInteractiveTable } from '../interactive/use-interactive-table.js';
import type { TableProps } from '../jsx/props.js';
import type { AnyRecord } from '../rules/views.js';
import { forwardingRef, type Host, runtime } from './host.js';

const component = /* @__PURE__ */ forwardingRef(
  'InteractiveTable',
  function useRender(props: Props) {
    return useInteractiveTable(props, { runtime, useState, inputEvent: 'onChange' });
  },
);

export type { TableState, TableWords } from '../interactive/state.js';
export type InteractiveTableProps<Row = AnyRecord> = TableProps<Host, Row> & InteractiveOptions;

/** A `Table` that readers can sort, filter, page and fold. */
export const InteractiveTable = component as <Row extends object = AnyRecord>(
  props: InteractiveTableProps<Row>,
) => Host['element'];
