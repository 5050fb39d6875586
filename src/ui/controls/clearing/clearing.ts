import type { Control, Owned, Stage } from '../../interactive/control.js';
import { toolButton } from '../../interactive/kit.js';
import type { Filtering } from '../filtering/types.js';
import type { Paging } from '../paging/types.js';

export interface ClearingOptions {
  /** Adds a button that clears all filters. */
  clearFilters?: boolean;
}

export interface ClearingWords {
  clearFilters?: string;
}

export interface ClearingView {
  /** Clears the text filter and those of all columns. */
  clearFilters(): void;
}

interface Clearing extends Owned {
  options: ClearingOptions;
  words: ClearingWords;
}

type Uses = Filtering & Paging;

const hasColFilters = ({ state }: Stage<Uses>): boolean => Object.keys(state.colFilters).length > 0;

/** An unused part stays out of the state. */
const clear = (stage: Stage<Uses>) => (): void =>
  stage.update({ filter: '', page: 0, ...(hasColFilters(stage) && { colFilters: {} }) });

export const clearing: Control<Clearing, Uses> = {
  options: { clearFilters: 'boolean' },
  words: { clearFilters: 'Clear filters' },
  view: (stage): ClearingView => ({ clearFilters: clear(stage) }),
  draw(stage) {
    const { options, state, words } = stage;
    const canClear = !!state.filter || hasColFilters(stage);
    return {
      tool: options.clearFilters
        ? toolButton(stage, words.clearFilters, canClear, clear(stage))
        : null,
    };
  },
};
