import type { Preview } from '@storybook/preact-vite';
import 'spanwise/style.css';
import '../stories/gallery.css';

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
