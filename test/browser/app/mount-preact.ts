import { render } from 'preact';

export { createElement, Fragment as StrictMode } from 'preact';
export const mount = (element) => render(element, document.querySelector('#app'));
