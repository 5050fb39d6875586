export interface HidingState {
  hiddenCols: readonly string[];
}

export interface HidingOptions {
  /** Adds a list of the columns, for hiding them. */
  hideable?: boolean;
}

export interface HidingWords {
  columns: string;
}

export interface Hiding {
  state: HidingState;
  options: HidingOptions;
  words: HidingWords;
}
