export { render as renderNode } from 'preact-render-to-string';
