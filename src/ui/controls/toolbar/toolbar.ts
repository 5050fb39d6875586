import type { Control, Owned } from '../../interactive/control.js';

export interface ToolbarOptions<View = object, Content = unknown> {
  /** Adds your own controls to the toolbar. */
  toolbar?: (view: View) => Content;
}

interface Toolbar extends Owned {
  options: ToolbarOptions;
}

/** The place for the user's own controls. */
export const toolbar: Control<Toolbar> = {
  options: { toolbar: 'function' },
  draw: ({ create, options }, view) => ({
    tool: options.toolbar
      ? create('div', { className: 'spanwise-tools' }, options.toolbar(view))
      : null,
  }),
};
