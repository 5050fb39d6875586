import { currentOf, textOf } from '../../../core/base/content.js';
import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import { bodyRows, isBody } from '../../../core/grid/grid.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { settingsAt } from '../../../core/sheet/plain-sheet.js';
import { keyComparer, toSortKey } from '../../../core/values/compare.js';
import { isDateFormat } from '../../../core/values/display.js';
import { createIntl } from '../../../core/values/locale.js';
import { digitReader } from '../../../core/values/parse-text.js';
import { Periods } from '../../../core/values/periods.js';
import {
  isMissing,
  isOpaque,
  itemsOf,
  scalarText,
  toScalar,
  valueKind,
} from '../../../core/values/value.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import type { Sheet } from '../../../features/rules/sheet.js';
import { isItem } from '../../interactive/row-ids.js';
import { exponentOf } from './scale.js';
import type { Marks } from './typed-number.js';

/** The choice for rows without a value. Blank text counts as missing, so no value has this key. */
export const BLANK = ' ';

const toKey = (value: unknown): string =>
  isMissing(value) ? '' : scalarText(toScalar(value)).normalize();

const itemsIn = (value: unknown): readonly unknown[] | undefined =>
  typeof value === 'object' && valueKind(value) === 'list'
    ? itemsOf(currentOf(value) as Iterable<unknown>)
    : undefined;

type Found = Map<string, { order: ReturnType<typeof toSortKey>; text: string }>;

/** What a column holds, as its filter needs to know it. It is worked out on first use. */
export class ColumnValues {
  readonly sheet: Sheet;
  readonly days: Periods;
  readonly #choices = new Map<Col, Map<string, string>>();
  readonly #samples = new Map<Col, Row | undefined>();
  readonly #dates = new Map<Col, boolean>();
  readonly #marks = new Map<Col, Marks>();
  readonly #exponents = new Map<Col, number>();

  constructor(base: Grid) {
    this.sheet = openSheet(base);
    this.days = new Periods('day', this.sheet.display);
  }

  /** The text of each distinct value, or item of a list, by its key. Sorted, with `BLANK` last. */
  choices(col: Col): Map<string, string> {
    const { sheet } = this;
    return remember(this.#choices, col, () => {
      const found: Found = new Map();
      let hasBlank = false;
      for (const row of bodyRows(sheet.grid, 'shown').filter(isItem)) {
        const value = this.#valueOf(row, col);
        const items = itemsIn(value);
        let isBlank = true;
        for (const item of items ?? [value]) {
          const key = toKey(item);
          isBlank &&= !key;
          if (!key || found.has(key)) continue;
          const content = items ? this.#itemContent(item, row, col) : sheet.content(row, col);
          found.set(key, { order: toSortKey(item), text: textOf(content) || key });
        }
        hasBlank ||= isBlank;
      }
      return this.#inOrder(col, found, hasBlank);
    });
  }

  /** The same for values that a server gave, which have no rows. */
  choicesAmong(col: Col, values: readonly unknown[]): Map<string, string> {
    const { display, grid } = this.sheet;
    const found: Found = new Map();
    for (const value of values.filter(toKey)) {
      const usual = typeof value === 'number' ? grid.settings.numberFormat : undefined;
      const format = col.format === undefined ? usual : col.format;
      const text = textOf(display.value(value, format, col.holdsAmounts));
      found.set(toKey(value), { order: toSortKey(value), text: text || toKey(value) });
    }
    return this.#inOrder(col, found, !values.every(toKey));
  }

  #inOrder(col: Col, found: Found, hasBlank: boolean): Map<string, string> {
    const compare = keyComparer(this.sheet.display.locale, 1, col.compare);
    const sorted = [...found].sort(([, a], [, b]) => compare(a.order, b.order));
    const choices = new Map(sorted.map(([key, { text }]) => [key, text]));
    return hasBlank ? choices.set(BLANK, '') : choices;
  }

  keyOf(row: Row, col: Col): string {
    return toKey(this.#valueOf(row, col));
  }

  /** Whether a row falls under a choice. A stored choice may also be a whole list. */
  isChosen(row: Row, col: Col, choice: string): boolean {
    const value = this.#valueOf(row, col);
    return (
      (toKey(value) || BLANK) === choice || !!itemsIn(value)?.some((item) => toKey(item) === choice)
    );
  }

  holdsDates(col: Col): boolean {
    return remember(this.#dates, col, () => {
      if (col.format && typeof col.format === 'object') return isDateFormat(col.format);
      const row = this.#sample(col);
      return !!row && valueKind(this.sheet.value(row, col)) === 'date';
    });
  }

  /** Whether `holdsDates` has a format or a value to go by. */
  showsKind(col: Col): boolean {
    return (!!col.format && typeof col.format === 'object') || !!this.#sample(col);
  }

  /** The power of ten by which a column's numbers are multiplied to be shown: 2 for percentages. */
  exponent(col: Col): number {
    const { sheet } = this;
    return remember(this.#exponents, col, () => {
      if (this.holdsDates(col)) return 0;
      const row = this.#sample(col);
      const { numberFormat } = sheet.grid.settings;
      const usual = col.format === undefined ? numberFormat : col.format;
      return exponentOf(row ? sheet.formatAt(row, col) : usual);
    });
  }

  /** How a column writes its numbers, in the locale of the table that it came from. */
  marks(col: Col): Marks {
    const { sheet } = this;
    return remember(this.#marks, col, () => {
      const row = this.#sample(col);
      const { locale } = row ? settingsAt(sheet, row, col) : sheet.grid.settings;
      const parts = createIntl(Intl.NumberFormat, locale, {}).formatToParts(1.5);
      const point = parts.find(({ type }) => type === 'decimal')!.value;
      // Without a format, numeric text shows with a dot in any locale.
      const showsDots =
        point !== '.' &&
        !!row &&
        !(col.render ?? sheet.formatAt(row, col)) &&
        bodyRows(sheet.grid, 'shown').some((one) =>
          /^-?\d+\.\d+$/.test(textOf(sheet.content(one, col))),
        );
      return { point: showsDots ? '.' : point, groups: !showsDots, toLatin: digitReader(locale) };
    });
  }

  /** The first row with a value. The rows after it are not made. */
  #sample(col: Col): Row | undefined {
    const { sheet } = this;
    return remember(this.#samples, col, () => {
      for (const { rows } of sheet.grid.sections.filter(isBody)) {
        for (let at = 0; at < rows.shown.length; at++) {
          const row = rows.shown.at(at)!;
          if (isItem(row) && !isMissing(sheet.value(row, col))) return row;
        }
      }
      return undefined;
    });
  }

  #itemContent(item: unknown, row: Row, col: Col): unknown {
    // A function formats the list as a whole.
    const format = this.sheet.formatAt(row, col);
    return this.sheet.display.value(item, typeof format === 'function' ? undefined : format);
  }

  #valueOf(row: Row, col: Col): unknown {
    const value = this.sheet.value(row, col);
    return isOpaque(value) && (col.render ?? col.format)
      ? textOf(this.sheet.content(row, col))
      : value;
  }
}

export const readColumns = (base: Grid): ColumnValues => new ColumnValues(base);
