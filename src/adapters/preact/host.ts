import {
  type Component,
  type ComponentChildren,
  type ComponentProps,
  createElement,
  Fragment,
  type VNode,
} from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { jsx } from 'preact/jsx-runtime';
import type { Props } from '../../core/base/attributes.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { holdEffects, isOnServer } from './hooks.js';
import { usePrinter } from './printer.js';

// Preact's own `memo` would pull in all of preact/compat.
const memo: Runtime['memo'] = (render, same) => {
  type Own = Parameters<typeof render>[0];
  function hasChanged(this: Component<Own>, next: Own): boolean {
    return !same(this.props, next);
  }
  return function TableRow(this: Component<Own>, props: Own): unknown {
    this.shouldComponentUpdate = hasChanged;
    return render(props);
  };
};

export const runtime: Runtime = {
  create: createElement as Runtime['create'],
  jsx: jsx as Runtime['jsx'],
  Fragment,
  memo,
  usePrinter,
  useState,
  useCommit: useLayoutEffect,
  holdEffects,
  updatesInSteps: true,
  isOnServer,
};

export interface Host {
  node: ComponentChildren;
  element: VNode;
  wrapped: VNode<Record<string, unknown>>;
  component: ((props: never) => unknown) | (new (props: never) => unknown) | string;
  caption: ComponentProps<'caption'>;
  table: ComponentProps<'table'>;
  colgroup: ComponentProps<'colgroup'>;
  col: ComponentProps<'col'>;
  section: ComponentProps<'tbody'>;
  row: ComponentProps<'tr'>;
  cell: ComponentProps<'td'> & ComponentProps<'th'>;
}

/**
 * Preact 10 gives a ref the component instance. Its `forwardRef` would pull in all of
 * preact/compat, so this does the same by hand: it moves the ref from the vnode into the props.
 */
function withRef(props: Props, instance: unknown): Props {
  const vnode = (instance as { __v?: { ref?: unknown } } | undefined)?.__v;
  if (vnode?.ref) {
    Object.assign(props, { ref: vnode.ref });
    vnode.ref = null;
  }
  return props;
}

/** A component that gets its ref among its props, in Preact 10 as in 11. */
export function forwardingRef(displayName: string, render: (props: Props) => unknown): unknown {
  function component(this: unknown, props: Props): unknown {
    return render(withRef(props, this));
  }
  return Object.assign(component, { displayName });
}
