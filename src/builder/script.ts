import { Draft } from '../draft/draft.js';
import type { Grid } from '../grid/grid.js';

type Step = (draft: Draft) => void;

/**
 * The calls made to a builder. They are played onto a new draft for each grid, so a grid is never
 * changed by later calls, and names are declared first wherever they stand in the chain.
 */
export class Script {
  readonly declarations: Step[] = [];
  readonly uses: Step[] = [];

  play(): Grid {
    const draft = new Draft();
    for (const step of [...this.declarations, ...this.uses]) step(draft);
    return draft.finish();
  }
}
