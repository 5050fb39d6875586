// A language is one object with every text that the library writes. Each part of the library picks its own texts
// from it, and keeps its English ones for a table without `words`. A translation gives each text once, and this
// file derives those that several parts share.

import { mapValues } from '../../core/base/objects.js';
import { perObject } from '../../core/base/per-object.js';
import type { Direction } from '../../core/grid/grid.js';
import type { FormatCount } from '../../core/values/locale.js';
import { countFormatter } from '../../core/values/locale.js';
import type { CountingWords, TableDefaults } from '../../core/values/words.js';
import type { ScheduleWords } from '../../data/schedules/options.js';
import type { SparklineWords } from '../../features/scales/sparklines.js';
import type { PrintWords } from '../../output/print/options.js';
import type { TableWords } from '../api/words.js';
import type { PivotWords } from '../pivot/api/words.js';
import { isRefusal } from '../rows/status.js';
import type { Grammar, Translation } from './translation.js';

/** Every text that the library writes, in one language. Pass it as `words`. */
export interface Language
  extends Required<TableWords>,
    PivotWords,
    ScheduleWords,
    PrintWords,
    SparklineWords {
  tableDefaults: TableDefaults;
}

export function defineLanguage(
  locale: string,
  translate: (grammar: Grammar) => Translation,
): Language {
  let rules: Intl.PluralRules | undefined;
  const languageWith = perObject((count: FormatCount) => {
    const plural: Grammar['plural'] = (number, forms) => {
      rules ??= new Intl.PluralRules(locale);
      return (forms[rules.select(number)] ?? forms.other).replace('#', count(number));
    };
    const span: Grammar['span'] = (first, last) =>
      first === last ? count(last) : `${count(first)}–${count(last)}`;
    return toLanguage(locale, translate({ count, span, plural }));
  });
  const ownCount = countFormatter(locale);
  // Counts take the digits of the table that calls the text. They come by `this`, which keeps a language a plain
  // object, whose texts can be replaced with a spread.
  return mapValues({ ...languageWith(ownCount) }, (text, name) =>
    typeof text !== 'function'
      ? text
      : function (this: Partial<CountingWords> | undefined, ...given: unknown[]): string {
          const language = languageWith(this?.formatCount ?? ownCount);
          return (language[name as keyof Language] as (...given: unknown[]) => string)(...given);
        },
  ) as unknown as Language;
}

function toLanguage(locale: string, { labels, parts, ...texts }: Translation): Language {
  const { missingLabel, periodLabels, valueLabels, ...defaults } = labels;
  const sorted = (keys: readonly { title: string; direction: Direction }[]): string =>
    keys.length
      ? parts.sortedBy(keys.map(({ title, direction }) => `${title} (${parts[direction]})`))
      : parts.notSorted;
  const list = (shown: readonly string[], length: number): string => {
    const text = shown.join(parts.comma);
    return length > shown.length ? parts.andMore(text, length - shown.length) : text;
  };
  return {
    ...texts,
    tableDefaults: {
      locale,
      ...defaults,
      terms: { '(missing)': missingLabel, '(empty)': texts.blank, ...periodLabels, ...valueLabels },
    },
    total: labels.totalLabel,
    subtotal: labels.subtotalLabel,
    noData: labels.emptyLabel,
    shownAs: (way) => valueLabels[way],
    any: texts.all,
    cols: texts.columns,
    filterOf: texts.filterBy,
    page: texts.pageStatus,

    sorted,
    sortedBy: (title, direction) => sorted(direction ? [{ title, direction }] : []),
    selectedStatus: (rows) => (rows === undefined ? parts.allSelected : parts.selected(rows)),
    printedFilter: (rows, total) =>
      rows === undefined
        ? parts.filtered
        : parts.filtered +
          parts.colon +
          (total ? parts.rowsOf(rows, total) : texts.rowStatus(rows)),
    loadFailed: (error) => (isRefusal(error) ? parts.refused : parts.failed),
    exportFailed: () => parts.exportFailed,
    // Any other error is the developer's to fix, and its message is in English.
    cannotShow: (error) =>
      (error as { code?: unknown }).code === 'limit'
        ? parts.tooLarge
        : `${parts.cannotShow} ${(error as Error).message}`,
    only: (shown, length) => list(shown, length) || texts.none,
    allBut: (shown, length) => parts.allBut(list(shown, length)),
    recordsOf: (keys) => (keys.length ? parts.recordsOf(keys.join(parts.comma)) : parts.allRecords),
    range: (min, max) => (min && max ? `${min} – ${max}` : min ? `≥ ${min}` : `≤ ${max}`),
  };
}
