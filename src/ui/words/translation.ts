import type { FormatCount } from '../../core/values/locale.js';
import type { Period } from '../../core/values/periods.js';
import type { TableDefaults } from '../../core/values/words.js';
import type { ShowAs } from '../../data/pivots/show-as.js';
import type { ScheduleWords } from '../../data/schedules/options.js';
import type { SparklineWords } from '../../features/scales/sparklines.js';
import type { TableWords } from '../api/words.js';
import type { PivotWords } from '../pivot/api/words.js';

/** The helpers that a translation gets for formatting counts and choosing plural forms. */
export interface Grammar {
  readonly count: FormatCount;
  /** Two counts with a dash between them, or one if they are equal. */
  span(first: number, last: number): string;
  /** Picks the form for a number by `Intl.PluralRules`, and puts the number in place of its `#`. */
  plural(
    number: number,
    forms: { [Rule in Intl.LDMLPluralRule]?: string } & { other: string },
  ): string;
}

type AggregateName =
  | 'sum'
  | 'count'
  | 'countDistinct'
  | 'mean'
  | 'weightedMean'
  | 'median'
  | 'min'
  | 'max'
  | 'stdev'
  | 'value';

interface Labels extends Omit<TableDefaults, 'locale' | 'terms'> {
  missingLabel: string;
  totalLabel: string;
  subtotalLabel: string;
  periodLabels: Readonly<Record<Period, string>>;
  valueLabels: Readonly<Record<AggregateName | ShowAs | 'series', string>>;
}

/** The pieces of the texts that every language puts together in the same way. */
interface Parts {
  comma: string;
  colon: string;
  asc: string;
  desc: string;
  /** Each key is a title with its direction. */
  sortedBy(keys: readonly string[]): string;
  notSorted: string;
  selected(rows: number): string;
  allSelected: string;
  filtered: string;
  rowsOf(rows: number, total: number): string;
  failed: string;
  /** A failure that another try would not mend. */
  refused: string;
  exportFailed: string;
  tooLarge: string;
  cannotShow: string;
  andMore(list: string, more: number): string;
  allBut(list: string): string;
  recordsOf(groups: string): string;
  allRecords: string;
}

type Derived =
  | 'total'
  | 'subtotal'
  | 'noData'
  | 'shownAs'
  | 'any'
  | 'cols'
  | 'filterOf'
  | 'sorted'
  | 'sortedBy'
  | 'selectedStatus'
  | 'printedFilter'
  | 'loadFailed'
  | 'exportFailed'
  | 'cannotShow'
  | 'only'
  | 'allBut'
  | 'recordsOf'
  | 'range';

/** What each language says for itself. A new text in the library is a compile error in every language that lacks it. */
export interface Translation
  extends Omit<Required<TableWords> & PivotWords & ScheduleWords & SparklineWords, Derived> {
  labels: Labels;
  parts: Parts;
}
