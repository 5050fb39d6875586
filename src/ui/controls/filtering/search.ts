import { textOf } from '../../../core/base/content.js';
import { locate } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import type { Col, Row, Section } from '../../../core/grid/model.js';
import { cellAt, showsPlainValues } from '../../../core/grid/slots.js';
import { BoxFiller, createBox } from '../../../core/layout/boxes.js';
import { numberText, scalarText, toScalar, valueKind } from '../../../core/values/value.js';
import { NOT_ASCII, simplifierOf } from '../../../data/matching/simplify.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import type { Sheet } from '../../../features/rules/sheet.js';
import type { RowTest } from './matches.js';

/** Gives, for a text, the test of whether a row's labels and cells hold every word of it. */
export function createSearch(grid: Grid): (text: string) => RowTest {
  const sheet = openSheet(grid);
  const finders = new Map<Row, ReturnType<typeof createFinder>>();
  return (text) => {
    const simplify = simplifierOf(sheet.display.locale);
    const words = simplify(text)
      .split(/\s+/)
      .filter(Boolean)
      .map((word) => toWord(word, sheet.display.point));
    return (section) => {
      const finds = remember(finders, section.rows.root, () =>
        createFinder(sheet, section, simplify),
      );
      return (row) => words.every((word) => finds(row, word));
    };
  };
}

interface Word {
  readonly text: string;
  /** Finds it in plain text without making a copy in small letters. */
  readonly pattern: RegExp;
  /** The word as it would stand in a JavaScript number, "1.5" for "1,5". Undefined if it cannot. */
  readonly inNumber: string | undefined;
}

const toWord = (text: string, point: string): Word => ({
  text,
  pattern: new RegExp(`${text.replace(/[^\w]/g, '\\$&')}|${NOT_ASCII.source}`, 'i'),
  inNumber: /^[\d.e+-]+$/.exec(text.replace(point, '.'))?.[0],
});

function createFinder(
  sheet: Sheet,
  section: Section,
  simplify: (text: string) => string,
): (row: Row, word: Word) => boolean {
  const filler = new BoxFiller(sheet, section);
  const cols = sheet.grid.cols.shown;
  // The text of a plain column is its value, which is searched where it lies. Other text is kept.
  const plain = cols.map(
    (col) => showsPlainValues(col, sheet.grid.settings) && !sheet.matcher.reaches(col, section),
  );
  const texts = cols.map(() => new Map<Row, string>());
  const labels = new Map<Row, string>();

  const shownText = (row: Row, col: Col): string => {
    const box = createBox(0, undefined);
    const content = filler.fill(box, row, col, cellAt(row, col));
    const value = box.skip ? undefined : sheet.value(row, col);
    // The value counts too: "1234" should find what is shown as "1,234".
    const hasText = /^(number|text|list)$/.test(valueKind(value)) || typeof value === 'string';
    return simplify(`${textOf(content)}\n${hasText ? scalarText(toScalar(value)) : ''}`);
  };
  const inShownText = (row: Row, x: number, word: Word): boolean =>
    remember(texts[x]!, row, () => shownText(row, cols[x]!)).includes(word.text);
  const inLabels = (line: Row | undefined, word: Word): boolean =>
    !!line &&
    ((line.label !== undefined &&
      remember(labels, line, () => simplify(textOf(sheet.display.content(line.label)))).includes(
        word.text,
      )) ||
      inLabels(line.parent, word));

  return (row, word) => {
    // This runs for every cell, so a record's fields are read with nothing in between.
    const source = row.slots ? undefined : row.source;
    let x = 0;
    try {
      for (; x < cols.length; x++) {
        const col = cols[x]!;
        const value =
          plain[x] && source
            ? col.parse
              ? sheet.given(row, col)
              : source.read(row, col)
            : undefined;
        if (typeof value === 'string') {
          if (word.pattern.test(value) && simplify(value).includes(word.text)) return true;
        } else if (typeof value === 'number' && Number.isFinite(value)) {
          if (word.inNumber && numberText(value).includes(word.inNumber)) return true;
        } else if (inShownText(row, x, word)) return true;
      }
    } catch (error) {
      throw locate(error, sheet.describe(row, cols[x]!));
    }
    return inLabels(row, word);
  };
}
