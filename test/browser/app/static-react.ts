export { renderToStaticMarkup as renderNode } from 'react-dom/server';
