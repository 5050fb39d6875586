import React, {
  type ComponentProps,
  createElement,
  type ElementType,
  Fragment,
  forwardRef,
  type HTMLAttributes,
  memo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../../core/base/attributes.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { awaited, holdEffects } from './dispatcher.js';
import { exotic } from './exotic.js';
import { fromServer } from './from-server.js';
import { usePrinter } from './printer.js';

export const runtime: Runtime = {
  create: createElement as Runtime['create'],
  jsx: jsx as Runtime['jsx'],
  Fragment,
  memo,
  // Not imported by name: the React of Server Components has no such export.
  useState: React.useState,
  // This hook has the timing of a layout effect, but React 18 does not warn about it on a server.
  useCommit: (effect) =>
    React.useImperativeHandle(
      (mounted: boolean | null) => void (mounted && effect()),
      () => true,
    ),
  usePrinter,
  holdEffects,
  awaited,
  exotic,
  fromServer,
};

export interface Host {
  node: ReactNode;
  element: ReactElement;
  wrapped: ReactElement<HTMLAttributes<HTMLElement>>;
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
