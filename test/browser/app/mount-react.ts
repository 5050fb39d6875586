import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.querySelector('#app'));

export { createElement, StrictMode } from 'react';
export const mount = (element) => flushSync(() => root.render(element));
