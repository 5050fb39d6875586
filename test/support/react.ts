import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { act } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToPipeableStream } from 'react-dom/server';
import { onTestFinished } from 'vitest';

export {
  Component,
  createContext,
  createElement,
  createRef,
  Fragment,
  forwardRef,
  lazy,
  memo,
  StrictMode,
  Suspense,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  version,
} from 'react';
export { renderToString } from 'react-dom/server';
export * from 'spanwise/react';
export * from 'spanwise/react/interactive';
export { createInteractiveTable, createTable } from 'spanwise/react/lean';
export { PivotTable } from 'spanwise/react/pivot';
export * from 'spanwise/react/virtual';
export { runtime } from '../../src/adapters/react/host';
export { act };

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

export function mount(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  onTestFinished(() => act(() => root.unmount()));
  const rerender = (next) => act(() => root.render(next));
  rerender(element);
  return { container, rerender };
}

export function hydrate(element, container) {
  act(() => {
    const root = hydrateRoot(container, element, { onRecoverableError: console.error });
    onTestFinished(() => act(() => root.unmount()));
  });
}

/** Streams an element, and gives all the HTML once nothing is waiting. */
export function renderWhenReady(element) {
  return new Promise((resolve, reject) => {
    const stream = renderToPipeableStream(element, {
      onAllReady: () => resolve(text(stream.pipe(new PassThrough()))),
      onError: reject,
    });
  });
}
