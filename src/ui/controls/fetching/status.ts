// Shows that rows are loading or have failed to load, so that neither is mistaken for an empty table.

import { mergeAttributes } from '../../../core/base/attributes.js';
import type { Grid } from '../../../core/grid/grid.js';
import { countRows, withSettings } from '../../../core/grid/grid.js';
import type { Effect, RenderContext, TableHandle } from '../../controller/control.js';
import { focusContainer } from '../../dom/focus.js';
import { isInViewport } from '../../dom/measure.js';
import { button } from '../../widgets/widgets.js';

/** How many milliseconds a wait must last before the loading message appears. */
const LOADING_DELAY = 700;

/** Keeps a message visible for as long as any part of its table is, with or without the theme. */
const STICKY = { position: 'sticky', top: 'var(--spanwise-status-top, 0px)', zIndex: 5 };

export function withStatus(grid: Grid, { rows, words }: RenderContext): Grid {
  const { isLoading, error, isStale } = rows.status;
  if (!isLoading && !error) return grid;
  const attrs = mergeAttributes(grid.settings.attrs, {
    ...(isLoading && { 'aria-busy': 'true' }),
    ...(isStale && countRows(grid) && { className: 'spanwise-outdated' }),
  });
  const empty = isLoading ? words.loading : words.loadFailed(error);
  return withSettings(grid, { attrs, empty });
}

/** The alert of a failure, or after a long wait "Loading…". */
export class StatusMessage implements Effect {
  readonly #table: TableHandle;
  /** Whether the latest render shows old rows while it waits for others. */
  #isWaiting = false;
  #isSlow = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #alert: Element | null = null;

  constructor(table: TableHandle) {
    this.#table = table;
  }

  element(context: RenderContext): unknown {
    const { create, grid, rows, words } = context;
    const { isLoading, isStale, error } = rows.status;
    // A table without rows shows the loading text in its empty body instead.
    this.#isWaiting = isLoading && isStale && countRows(grid) > 0;
    if (error) return alert(context);
    if (!this.#isWaiting || !this.#isSlow) return null;
    // The message has no height, so that the rows do not shift.
    const attrs = {
      key: 'loading',
      className: 'spanwise-loading',
      role: 'status',
      style: { ...STICKY, height: 0 },
    };
    return create('div', attrs, create('span', null, words.loading));
  }

  mount(): () => void {
    return () => this.#stopTimer();
  }

  commit(root: HTMLElement): void {
    if (!this.#isWaiting) this.#stopTimer();
    else {
      this.#timer ??= setTimeout(() => {
        this.#isSlow = true;
        this.#table.refresh();
      }, LOADING_DELAY);
    }
    // Sticky positioning fails in a parent that clips, and a page's own top bar may hide the alert.
    const alert = root.querySelector(':scope > .spanwise-alert');
    if (alert !== this.#alert && isInViewport(root)) alert?.scrollIntoView({ block: 'nearest' });
    this.#alert = alert;
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#isSlow] = [undefined, false];
  }
}

function alert(context: RenderContext): unknown {
  const { create, rows, words } = context;
  const { error, retry } = rows.status;
  const onClick = (click: unknown): void => {
    // The button is about to unmount, and the focus would fall back to the body.
    const root = (click as { target: Element }).target.closest('.spanwise-interactive');
    if (root instanceof HTMLElement && root.contains(root.ownerDocument.activeElement))
      focusContainer(root);
    retry!();
  };
  return create(
    'div',
    { key: 'alert', className: 'spanwise-alert', role: 'alert', style: STICKY },
    create('span', null, words.loadFailed(error)),
    retry ? button(context, {}, onClick, words.retry) : null,
  );
}
