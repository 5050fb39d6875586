import type { Attributes } from '../base/attributes.js';
import type { Callback } from '../base/callback.js';
import type { Name } from '../base/names.js';
import type { Row } from './model.js';

/** A validated rule, split into its selector and its effects. */
export interface Rule {
  readonly target: 'cell' | 'row' | 'label' | 'col' | 'section' | 'table';
  readonly row?: Name;
  readonly col?: Name;
  /** A section's type or name, or the root of its rows. */
  readonly section?: string | Row;
  readonly kind?: string;
  readonly at?: (col: ShownPosition, row: ShownPosition) => boolean;
  readonly when?: Callback<[view: object], unknown>;
  readonly define?: Readonly<Record<string, unknown>>;
  readonly sets: Readonly<Record<string, unknown>>;
  readonly attrs?: Attributes;
  /** Set by `rasterize`: the rule keeps the matches that it had at that point, and sets no values. */
  readonly frozen?: boolean;
}

/** A position among the shown rows or columns. `index` is -1 for a line that is not shown. */
export interface ShownPosition {
  readonly index: number;
  readonly last: boolean;
}

/** What `rasterize` kept of a computed cell. */
export interface FrozenCell {
  readonly value: unknown;
  /** Whether a rule set that value. */
  readonly revalued: boolean;
}
