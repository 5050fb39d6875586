import type { Kinds } from '../../core/base/options.js';
import { checkLimit, checkNames, pickOptions } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import { countFormatter } from '../../core/values/locale.js';
import type { CountingWords } from '../../core/values/words.js';

/** The texts that pagination adds to a page. */
export interface PrintWords {
  /** Follows the label of a group that began on an earlier page. */
  continued: string;
  /** `page` counts from 1. Empty text leaves the pages without numbers. */
  page(page: number, pages: number): string;
}

/** The options shared by pagination by count and pagination by paper size. */
export interface PageOptions {
  /** Starts a page with each outermost group, or with each group of that many levels. */
  pagePerGroup?: boolean | number;
  /** How many of the first columns are on every page, besides the labels of row groups. */
  repeatCols?: number;
  /** The default is the table's own `words`. */
  words?: Partial<PrintWords>;
}

export const PAGE: Kinds<PageOptions> = {
  pagePerGroup: 'boolean or number',
  repeatCols: 'number',
  words: 'object',
};

const WORDS: Kinds<Partial<PrintWords>> = { continued: 'string', page: 'function' };

export interface PageSettings {
  readonly levels: number;
  readonly repeatCols: number | undefined;
  readonly words: PrintWords;
}

export function toPageSettings(
  { pagePerGroup, repeatCols, words }: PageOptions,
  grid: Grid,
): PageSettings {
  const count = countFormatter(grid.settings.locale);
  const levels = typeof pagePerGroup === 'boolean' ? Number(pagePerGroup) : (pagePerGroup ?? 0);
  checkLimit('pagePerGroup', levels, 0);
  checkLimit('repeatCols', repeatCols, 0);
  // A language also has the texts of other parts. In any other object, an unknown name is misspelt.
  if (words && !('tableDefaults' in words)) checkNames('words', words, Object.keys(WORDS));
  const [ofTable, own] = [grid.settings.words, words].map((given) =>
    pickOptions({ ...given }, WORDS, 'words'),
  );
  const counting: CountingWords = { formatCount: count };
  return {
    levels,
    repeatCols,
    words: {
      continued: '(continued)',
      page: (page, pages) => `Page ${count(page)} of ${count(pages)}`,
      ...counting,
      ...ofTable,
      ...own,
    },
  };
}
