import React, {
  type ComponentProps,
  createElement,
  type ElementType,
  Fragment,
  forwardRef,
  memo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../base/attributes.js';
import type { Runtime } from '../jsx/elements.js';
import { awaited, holdEffects } from './dispatcher.js';

export const runtime: Runtime = {
  create: createElement as Runtime['create'],
  jsx: jsx as Runtime['jsx'],
  Fragment,
  memo,
  // Not imported by name: the React of Server Components has no such export.
  useState: React.useState,
  // It runs when a layout effect does, but React 18 does not warn of it on a server.
  useCommit: (effect) =>
    React.useImperativeHandle(
      (mounted: boolean | null) => void (mounted && effect()),
      () => true,
    ),
  holdEffects,
  awaited,
};

export interface Host {
  node: ReactNode;
  element: ReactElement;
  component: ElementType;
  caption: ComponentProps<'caption'>;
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
