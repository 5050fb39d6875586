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
          'Start',
          ['Tutorial', 'Cells by name', 'Coming from elsewhere'],
          'Build',
          [
            'Tables from data',
            'Values',
            'Reports',
            'Calculations',
            'Timetables',
            'Rules',
            'Queries',
            'Tables from a database',
            'Existing HTML',
          ],
          'Interact',
          [
            'Interactive tables',
            'Pivots that readers rearrange',
            'Rows from a server',
            'Long tables',
            'Phones',
          ],
          'Publish',
          [
            'Finishing a table',
            'Heat maps and sparklines',
            'Languages',
            'Theme',
            'Print',
            'Export',
          ],
          'Integrate',
          ['Your own components', 'Server rendering', 'The lean table'],
        ],
      },
    },
  },
};

export default preview;
