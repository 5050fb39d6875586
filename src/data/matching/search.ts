import { textOf } from '../../core/base/content.js';
import { locate } from '../../core/base/errors.js';
import { remember } from '../../core/base/remember.js';
import type { Col, Row, Section } from '../../core/grid/model.js';
import { rowFormatOf, showsPlainValues } from '../../core/grid/slots.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { scalarText, toScalar, valueKind } from '../../core/values/value.js';
import type { RowTest } from './keep-matches.js';
import { shownContent } from './shown-text.js';
import { NOT_ASCII, textFolderOf } from './text-folding.js';
import type { Word } from './words.js';
import { isInNumber, readWord } from './words.js';

interface SearchTerm extends Word {
  /** A quick pre-test that rejects most ASCII text without making a lowercase copy. */
  readonly pattern: RegExp;
  /** Whether the word may be part of an ISO date. A lone "t" or "00" would match every date. */
  readonly isDatePart: boolean;
}

/** Finds words in the cells of a sheet. It caches their texts, so each keystroke after the first is quick. */
export class Search {
  readonly sheet: PlainSheet;
  readonly #simplify: (text: string) => string;
  readonly #texts = new Map<Col, Map<Row, string>>();
  readonly #labels = new Map<Row, string>();

  constructor(sheet: PlainSheet) {
    this.sheet = sheet;
    this.#simplify = textFolderOf(sheet.display.locale);
  }

  /** Tests whether every word is in one of a row's cells in `cols`, or `withLabels` in its labels. */
  test(words: readonly string[], cols: readonly Col[], withLabels: boolean): RowTest {
    const terms = words.map((typed): SearchTerm => {
      const word = readWord(typed, this.sheet.display);
      const pattern = new RegExp(`${word.text.replace(/[^\w]/g, '\\$&')}|${NOT_ASCII.source}`, 'i');
      return { ...word, pattern, isDatePart: /\d-\d/.test(word.text) };
    });
    return (section) => {
      const isInCells = this.#cellMatcher(section, cols);
      return (row) =>
        terms.every((word) => isInCells(row, word) || (withLabels && this.#isInLabels(row, word)));
    };
  }

  #cellMatcher(section: Section, cols: readonly Col[]): (row: Row, word: SearchTerm) => boolean {
    const [sheet, simplify] = [this.sheet, this.#simplify];
    // A plain column shows its raw values, so they are searched directly, without the text cache.
    const isPlain = cols.map(
      (col) => showsPlainValues(col, sheet.grid.settings) && !sheet.cascade?.reaches(col, section),
    );
    return (row, word) => {
      // Hot loop: fields are read directly from the source, bypassing the sheet.
      const source = row.slots || rowFormatOf(row) ? undefined : row.source;
      let x = 0;
      try {
        for (; x < cols.length; x++) {
          const col = cols[x]!;
          let value: unknown;
          if (isPlain[x] && source)
            value = col.parse ? sheet.given(row, col) : source.read(row, col);
          if (typeof value === 'string') {
            if (word.pattern.test(value) && simplify(value).includes(word.text)) return true;
          } else if (typeof value === 'number' && Number.isFinite(value)) {
            if (isInNumber(value, word)) return true;
          } else if (this.#isInCell(row, col, word)) return true;
        }
      } catch (error) {
        throw locate(error, sheet.describe(row, cols[x]!));
      }
      return false;
    };
  }

  /** The value counts as well as the shown text: "1234" finds what is shown as "1,234". */
  #isInCell(row: Row, col: Col, word: SearchTerm): boolean {
    const sheet = this.sheet;
    const texts = remember(this.#texts, col, () => new Map<Row, string>());
    const text = remember(texts, row, () => {
      const { content, isSkipped } = shownContent(sheet, row, col);
      const value = isSkipped ? undefined : sheet.value(row, col);
      const hasText = /^(number|text|list)$/.test(valueKind(value)) || typeof value === 'string';
      return this.#simplify(`${textOf(content)}\n${hasText ? scalarText(toScalar(value)) : ''}`);
    });
    if (text.includes(word.text)) return true;
    const hasOtherNumberForm =
      word.amount !== undefined || word.numbers.some((one) => one !== word.text);
    if (!(hasOtherNumberForm || word.isDatePart) || !text.trim()) return false;
    const value = toScalar(sheet.value(row, col));
    return valueKind(value) === 'number'
      ? isInNumber(scalarText(value), word)
      : valueKind(value) === 'date' &&
          word.isDatePart &&
          this.#simplify(scalarText(value)).includes(word.text);
  }

  #isInLabels(line: Row | undefined, word: SearchTerm): boolean {
    if (!line) return false;
    const labelOf = (): string => this.#simplify(textOf(this.sheet.display.content(line.label)));
    return (
      (line.label !== undefined && remember(this.#labels, line, labelOf).includes(word.text)) ||
      this.#isInLabels(line.parent, word)
    );
  }
}
