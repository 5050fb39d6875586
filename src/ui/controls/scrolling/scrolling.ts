// Manages scrolling in a table that is not virtual. It measures the sticky parts, and passes their sizes to
// the theme as CSS variables. When the page turns, it scrolls to the top and keeps the column widths.

import type { Control } from '../../controller/control.js';
import { ScrollKeeper } from './scroll-keeper.js';

/** Keeps the scroll position and the column widths steady. A virtual table does that itself. */
export const scrolling: Control<'scrolling'> = {
  name: 'scrolling',
  create() {
    const keeper = new ScrollKeeper();
    return {
      render(context) {
        if (context.isVirtual) return {};
        keeper.prepare(context);
        return { effect: keeper, plan: { passes: [keeper.pass] } };
      },
    };
  },
};
