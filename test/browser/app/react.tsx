import { flushSync } from 'react-dom';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { App } from './app';

export const toHtml = () => renderToString(<App />);
if (globalThis.document) flushSync(() => hydrateRoot(document.querySelector('#app'), <App />));
