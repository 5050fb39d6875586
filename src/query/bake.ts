import type { Attributes } from '../grid/attributes.js';
import { isObject } from '../grid/content.js';
import type { Cell, Grid, Line, Section } from '../grid/grid.js';
import { isFilled } from '../grid/lines.js';
import { layRows } from '../layout/plan.js';
import type { Box, Frame } from '../layout/types.js';
import { cascadeAttributes } from '../sheet/cascade.js';
import { Sheet } from '../sheet/sheet.js';
import type { Display } from '../values/display.js';
import { Link } from './link.js';

/** A section as it is shown, with its rules applied. Its cells still point to the old lines. */
export interface BakedSection {
  readonly section: Section;
  readonly attrs: Attributes | undefined;
  readonly rows: readonly BakedRow[];
}

export interface BakedRow {
  readonly line: Line;
  readonly attrs: Attributes | undefined;
  /** The owner of each slot, by the position of the shown column. */
  readonly cells: (Cell | undefined)[];
}

export interface Baked {
  readonly attrs: Attributes | undefined;
  readonly sections: readonly BakedSection[];
  readonly link: Link;
}

interface BakeOptions {
  /** That of the new table. Content that it would make anyway is left out, for rules to format. */
  readonly display: Display;
  /** Whether the columns stay columns, so that their totals and merges can stay live. */
  readonly upright: boolean;
}

/** Turns what a grid shows into plain cells, which can move to other rows and columns. */
export function bake(grid: Grid, options: BakeOptions): Baked {
  const sheet = new Sheet(grid);
  const link = new Link(grid);
  const frame: Frame = {
    sheet,
    stub: 0,
    colgroups: new Map(),
    used: new Set(),
    bare: { merge: !options.upright },
  };
  const sections = grid.sections.map((section): BakedSection => {
    const { shown } = section.rows;
    const slots = shown.map((): (Cell | undefined)[] => []);
    // The pieces of a cut cell stay one cell, which sums count once and a query can join again.
    const pieces = new Map<Cell | undefined, Cell>();
    const rows = Array.from(
      layRows(frame, section, 0, shown.length),
      ({ line, y, attrs, boxes, contents }) => {
        boxes.forEach((box, index) => {
          const cell =
            pieces.get(box.cell) ?? bakeCell(sheet, line, box, contents[index], link, options);
          if (cell && box.cell?.spans) pieces.set(box.cell, cell);
          for (const covered of slots.slice(y, y + box.rowSpan)) {
            for (let x = box.x; x < box.x + box.colSpan; x++) covered[x] = cell;
          }
        });
        return { line, attrs, cells: slots[y]! };
      },
    );
    return {
      section,
      rows,
      attrs: cascadeAttributes(sheet.table.sectionRef(section), section.attrs),
    };
  });
  return { sections, link, attrs: cascadeAttributes(sheet.table, grid.settings.attrs) };
}

function bakeCell(
  sheet: Sheet,
  row: Line,
  box: Box,
  content: unknown,
  link: Link,
  options: BakeOptions,
): Cell | undefined {
  const { look, attrs } = box;
  const col = box.col!;
  const cell = row.cells?.[col.index];
  const found = sheet.peek(row, col);
  const value = sheet.isCell(found) ? found.value : found;
  const spans = !!cell?.spans || box.rowSpan * box.colSpan > 1;
  const isFill = !isFilled(row, col.index) && box.tag === 'td' && (content ?? value) === undefined;
  if (isFill && !attrs && !spans) return undefined;
  const format = look?.format ?? sheet.format(row, col) ?? null;
  const plain =
    !isObject(content) &&
    !sheet.isRendered(row, col) &&
    (cell?.content === undefined || typeof cell.content === 'function') &&
    content === options.display.value(value, format);
  const computed =
    plain &&
    sheet.isCell(found) &&
    (!!cell?.total || found.revalued || typeof sheet.given(row, col) === 'function');
  // A column's total goes on to cover the new column, unless expansions hide cells from the copy.
  const totalsColumn =
    options.upright &&
    cell?.total?.aggregate &&
    !sheet.grid.frozen?.has(row) &&
    !sheet.grid.rules.some(({ sets }) => sets.rowSpan ?? sets.colSpan);
  return {
    row: cell?.row ?? row,
    col: cell?.col ?? col,
    content: plain ? undefined : (content ?? ''),
    // A function in a record is data, but in a cell it would be called.
    value: typeof value === 'function' ? null : (value ?? null),
    header: box.tag === 'th',
    attrs,
    kind: cell?.kind ?? (cell?.header ? undefined : col.kind),
    spans,
    format,
    total: !computed ? undefined : totalsColumn ? cell.total : link.to(row, col),
  };
}
