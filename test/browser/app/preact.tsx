import { hydrate } from 'preact';
import 'preact/debug';
import { render } from 'preact-render-to-string';
import { App } from './app';

export const toHtml = () => render(<App />);
if (globalThis.document) hydrate(<App />, document.querySelector('#app'));
