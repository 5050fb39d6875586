import { textOf } from '../../core/base/content.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Col, Row, Section } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { BoxFiller, createBox } from '../../core/layout/boxes.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';

const fillersOf = perObject((_: PlainSheet) => new Map<Section, BoxFiller>());

/** What a cell shows, after its format, its `render` and all rules. Uses the same code as layout. */
export function shownContent(
  sheet: PlainSheet,
  row: Row,
  col: Col,
): { content: unknown; isSkipped: boolean } {
  const section = sheet.sectionOf(row);
  const filler = remember(fillersOf(sheet), section, () => new BoxFiller(sheet, section));
  const box = createBox(0, undefined);
  return { content: filler.fill(box, row, col, cellAt(row, col)), isSkipped: box.skip };
}

export const shownText = (sheet: PlainSheet, row: Row, col: Col): string =>
  textOf(shownContent(sheet, row, col).content);
