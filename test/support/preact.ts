import { act, render as renderInto } from '@testing-library/preact';
import { render as draw, h, hydrate as hydrateInto } from 'preact';
import { onTestFinished } from 'vitest';

export { Component, createContext, createElement, createRef, Fragment } from 'preact';
export { forwardRef, lazy, memo, StrictMode, Suspense } from 'preact/compat';
export { useContext, useEffect, useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
export {
  render as renderToString,
  renderToStringAsync as renderWhenReady,
} from 'preact-render-to-string';
export * from 'spanwise/preact';
export * from 'spanwise/preact/interactive';
export { createInteractiveTable, createTable } from 'spanwise/preact/lean';
export { PivotTable } from 'spanwise/preact/pivot';
export * from 'spanwise/preact/virtual';
export { runtime } from '../../src/adapters/preact/host';
export { act };

export function mount(element) {
  const { container, rerender, unmount } = renderInto(element);
  onTestFinished(unmount);
  return { container, rerender };
}

export function hydrate(element, container) {
  act(() => hydrateInto(element, container));
  onTestFinished(() => act(() => draw(null, container)));
}

// Preact has no version export, but 11 is the first to mark its elements with a symbol.
export const version = h('i').constructor ? '11' : '10';
