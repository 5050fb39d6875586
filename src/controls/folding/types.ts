import type { Owned } from '../../interactive/control.js';

export interface FoldingState {
  foldedRows: readonly string[];
  foldedCols: readonly string[];
}

export interface FoldingOptions {
  /** Folds row and column groups by a click on their header. */
  foldable?: boolean;
}

export interface Folding extends Owned {
  state: FoldingState;
  options: FoldingOptions;
}
