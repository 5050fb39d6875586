import { render } from 'preact';

export const createRoot = (container) => ({
  render: (element) => render(element, container),
  async flush(event) {
    event();
    // Preact renders a change of state in a microtask.
    await Promise.resolve();
  },
});
