import type { Control } from '../../interactive/control.js';
import type { Paging } from '../paging/types.js';
import { Keeper } from './keeper.js';

const createKeeper = (): Keeper => new Keeper();

/** Keeps the reader's place in a table that is drawn whole. A virtual one does that itself. */
export const place: Control<Paging> = {
  draw(stage) {
    if (stage.isVirtual) return {};
    const keeper = stage.memo(createKeeper);
    keeper.prepare(stage);
    return { watcher: keeper, plan: { onScreen: true, passes: [keeper.pass] } };
  },
};
