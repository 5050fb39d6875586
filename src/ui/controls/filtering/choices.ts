import { textOf } from '../../../core/base/content.js';
import { bodyRows } from '../../../core/grid/grid.js';
import type { Col } from '../../../core/grid/model.js';
import type { PlainSheet } from '../../../core/sheet/plain-sheet.js';
import { keyComparer, toSortKey } from '../../../core/values/compare.js';
import { isItem } from '../../../data/ids/row-ids.js';
import { choiceOf, choosableValue, itemsIn } from '../../../data/matching/column-values.js';
import { shownText } from '../../../data/matching/shown-text.js';
import { BLANK } from '../../state/filters.js';

/** The label of each choice of a `select` filter, by its value in the state. Sorted, with `BLANK` last. */
export type Choices = Map<string, string>;

class ChoiceList {
  hasBlank = false;
  readonly #found = new Map<string, { order: ReturnType<typeof toSortKey>; label: string }>();

  /** Gives false for a missing value. */
  add(value: unknown, labelOf: () => string): boolean {
    const choice = choiceOf(value);
    if (choice !== null && !this.#found.has(choice)) {
      this.#found.set(choice, { order: toSortKey(value), label: labelOf() || choice });
    }
    return choice !== null;
  }

  sorted({ display }: PlainSheet, col: Col): Choices {
    const compare = keyComparer(display.locale, 1, col.compare);
    const sorted = [...this.#found].sort(([, a], [, b]) => compare(a.order, b.order));
    const choices = new Map(sorted.map(([choice, { label }]) => [choice, label]));
    return this.hasBlank ? choices.set(BLANK, '') : choices;
  }
}

/** The distinct values of a column, or the items of its lists. */
export function choicesInRows(sheet: PlainSheet, col: Col): Choices {
  const list = new ChoiceList();
  for (const row of bodyRows(sheet.grid, 'shown').filter(isItem)) {
    const value = choosableValue(sheet, row, col);
    const labelOfItem = (item: unknown): string => {
      // A function formats the list as a whole.
      const format = sheet.formatAt(row, col);
      return textOf(sheet.display.value(item, typeof format === 'function' ? undefined : format));
    };
    const added = itemsIn(value)?.map((item) => list.add(item, () => labelOfItem(item))) ?? [
      list.add(value, () => shownText(sheet, row, col)),
    ];
    list.hasBlank ||= !added.includes(true);
  }
  return list.sorted(sheet, col);
}

/** The choices for values that a server gave, which have no rows. */
export function choicesAmong(sheet: PlainSheet, col: Col, values: readonly unknown[]): Choices {
  const list = new ChoiceList();
  for (const value of values) {
    const defaultFormat = typeof value === 'number' ? sheet.grid.settings.numberFormat : undefined;
    const format = col.format === undefined ? defaultFormat : col.format;
    const isAdded = list.add(value, () =>
      textOf(sheet.display.value(value, format, col.holdsAmounts)),
    );
    list.hasBlank ||= !isAdded;
  }
  return list.sorted(sheet, col);
}
