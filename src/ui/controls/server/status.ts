import { mergeAttributes } from '../../../core/base/attributes.js';
import type { Control, Owned, Stage } from '../../interactive/control.js';
import { button } from '../../interactive/kit.js';
import type { Server } from './server.js';
import { isUnsettled } from './server.js';

/** Tells the reader that rows are loading or have failed to, which is not that there are none. */
export const status: Control<Owned, Server> = {
  steps: {
    dress(grid, { options, words }) {
      if (!isUnsettled(options)) return grid;
      const { settings } = grid;
      const { loading, error, isAdding } = options;
      const busy = { 'aria-busy': 'true', ...(!isAdding && { className: 'spanwise-outdated' }) };
      const attrs = loading ? mergeAttributes(settings.attrs, busy) : settings.attrs;
      const empty = loading ? words.loading : words.loadFailed(error);
      return { ...grid, settings: { ...settings, attrs, empty } };
    },
  },
  draw: (stage) => ({ above: stage.options.error ? () => alert(stage) : null }),
};

function alert(stage: Stage<Server>): unknown {
  const { error, onRetry } = stage.options;
  const retry = (click: unknown): void => {
    // The button is about to go, and the focus would fall to the page.
    const root = (click as { target: Element }).target.closest('.spanwise-interactive');
    if (root instanceof HTMLElement && root.contains(root.ownerDocument.activeElement)) {
      root.tabIndex = -1;
      root.addEventListener('blur', () => root.removeAttribute('tabindex'), { once: true });
      root.focus({ preventScroll: true });
    }
    onRetry!();
  };
  return stage.create(
    'div',
    { className: 'spanwise-alert', role: 'alert' },
    stage.create('span', null, stage.words.loadFailed(error)),
    onRetry ? button(stage, {}, retry, stage.words.retry) : null,
  );
}
