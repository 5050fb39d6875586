import { flushSync } from 'react-dom';
import { createRoot as create } from 'react-dom/client';

export function createRoot(container) {
  const root = create(container);
  return { render: (element) => flushSync(() => root.render(element)), flush: flushSync };
}
