import type { Preview } from '@storybook/preact-vite';
import '../stories/gallery.css';

// Storybook opens a story's links in the whole window, which would replace the gallery.
document.querySelector('base')?.setAttribute('target', '_self');

const preview: Preview = {
  parameters: {
    docs: { codePanel: true },
    options: {
      storySort: {
        order: [
          'Showcase',
          'Manual',
          'Names',
          'Data',
          'Rules',
          'Queries',
          'Interactive',
          'Print',
          'Theme',
        ],
      },
    },
  },
};

export default preview;
