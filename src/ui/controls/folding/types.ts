export interface FoldingState {
  foldedRows: readonly string[];
  foldedCols: readonly string[];
}

export interface FoldingOptions {
  /** Folds row and column groups by a click on their header. */
  foldable?: boolean;
  /** Adds buttons that fold and unfold all groups. */
  foldAll?: boolean;
  /** The name of the column that a folded group of columns shows, such as a total of your own. */
  foldTo?: string;
}

export interface FoldingWords {
  foldAll?: string;
  unfoldAll?: string;
}

export interface FoldingView {
  /** Folds all groups of rows, and those of columns that have a subtotal or a `foldTo` column to show. */
  foldAll(): void;
  unfoldAll(): void;
}

export interface Folding {
  state: FoldingState;
  options: FoldingOptions;
  words: FoldingWords;
}
