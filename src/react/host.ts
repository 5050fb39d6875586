import {
  type ComponentProps,
  createElement,
  forwardRef,
  memo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../grid/attributes.js';
import type { Runtime } from '../jsx/elements.js';

export const runtime: Runtime = { createElement, jsx, memo };

export interface Host {
  node: ReactNode;
  element: ReactElement;
  table: ComponentProps<'table'>;
  colgroup: ComponentProps<'colgroup'>;
  col: ComponentProps<'col'>;
  section: ComponentProps<'tbody'>;
  row: ComponentProps<'tr'>;
  cell: ComponentProps<'td'> & ComponentProps<'th'>;
}

/** A component that gets its ref among its props, in React 18 as in 19. */
export function forwardingRef(displayName: string, render: (props: Props) => unknown): unknown {
  const component = forwardRef(
    (props: Props, ref) => render(ref ? { ...props, ref } : props) as ReactNode,
  );
  return Object.assign(component, { displayName });
}
