import type { Control } from '../../controller/control.js';

/** The place for the user's own controls. */
export const toolbar: Control<'toolbar'> = {
  name: 'toolbar',
  options: { toolbar: 'function' },
  create: () => ({
    render: ({ create, options, view }) => ({
      tools: [
        options.toolbar
          ? create('div', { className: 'spanwise-tools' }, options.toolbar(view))
          : null,
      ],
    }),
  }),
};
