import type { Control } from '../../controller/control.js';
import { ScrollKeeper } from './scroll-keeper.js';

/**
 * Keeps the reader's place in a table that is drawn whole: it tells the theme what sticks, and starts
 * each new page at its top with its columns where they were. A virtual table does that itself.
 */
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
