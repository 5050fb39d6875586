import { act } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';

export {
  Component,
  createContext,
  createElement,
  createRef,
  Fragment,
  forwardRef,
  memo,
  useContext,
  useState,
  version,
} from 'react';
export { renderToString } from 'react-dom/server';
export * from 'spanwise/react';
export * from 'spanwise/react/interactive';
export { runtime } from '../../src/react/host';
export { act };

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

export function mount(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const rerender = (next) => act(() => root.render(next));
  rerender(element);
  return { container, rerender };
}

export function hydrate(element, container) {
  act(() => hydrateRoot(container, element, { onRecoverableError: console.error }));
}
