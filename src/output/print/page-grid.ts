import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes, withClass } from '../../core/base/attributes.js';
import type { Tag } from '../../core/base/content.js';
import { createTag, hasContent, textOf } from '../../core/base/content.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { addLine, addUniqueLine, createRoot, toAxis } from '../../core/grid/grow.js';
import { chainOf, dottedName } from '../../core/grid/lines.js';
import type {
  Cell,
  Col,
  Columns,
  Row,
  Section,
  SectionType,
  Writable,
} from '../../core/grid/model.js';
import { SUBTITLE_START } from '../../core/layout/lay-out.js';
import type { PlanSection } from '../../core/layout/plan.js';
import { colOf } from '../../core/layout/plan.js';
import { GRID_FEATURES } from '../../features/all.js';
import { valueIn } from '../html/layout.js';
import type { Heading } from './break-candidates.js';
import { headsColumns } from './break-candidates.js';
import type { PageRange } from './breaks.js';
import type { FullCell, FullLayout, FullRow } from './full-layout.js';
import { describedByIds, idOfNote, idsIn } from './full-layout.js';

/** What one page shows of the whole table. */
export interface PageWindow {
  /** The page number, from 1. It also makes the page's element ids unique. */
  readonly number: number;
  readonly rows: PageRange;
  /** The columns after the stub. */
  readonly cols: PageRange;
  readonly headings: readonly Heading[];
  readonly continued: string;
  /** If the first row began on the previous page: the columns whose cells continue. They are left empty. */
  readonly splitCols?: ReadonlySet<number>;
  /** A last line, below the notes. */
  readonly footer?: string;
}

/** A cell that a page break splits repeats its content, unless that is too long to be a label. */
const LONGEST_LABEL = 200;

const continuedMark = (word: string): Tag =>
  createTag('span', { className: 'spanwise-continued' }, word);

/** The positions in the whole table of the columns on a page. */
export const columnsIn = ({ stub }: FullLayout, { start, end }: PageRange): number[] =>
  Array.from({ length: stub + end - start }, (_, at) => (at < stub ? at : at - stub + start));

/** A window of the whole table as a Grid of its own, in which every cell is placed and final. */
export function pageGrid(layout: FullLayout, window: PageWindow): Grid {
  const { plan, head, rows, notes } = layout;
  const page = new Page(layout, window);
  for (const row of head) page.addRow(row);
  for (const heading of window.headings) page.addHeading(heading);
  for (let y = window.rows.start; y < window.rows.end; y++) page.addRow(rows[y]!);

  const caption = plan.preamble.find(({ tag }) => tag === 'caption');
  const marked = new Set(
    [caption, ...page.cells.values()].flatMap((marked) => describedByIds(marked?.attrs)),
  );
  for (const note of notes) {
    const id = idOfNote(note);
    if (!id || marked.has(id)) page.addRow(note);
  }
  if (window.footer) page.addFooter(window.footer);

  const sections = page.finish();
  const { locale, timeZone, subtitle } = plan.sheet.grid.settings;
  return {
    isGrid: true,
    cols: page.cols,
    sections,
    settings: {
      features: GRID_FEATURES,
      locale,
      timeZone,
      attrs: page.withOwnIds(plan.attrs),
      // The page's layout adds the subtitle again.
      caption: hasContent(subtitle)
        ? [caption!.content].flat().slice(0, SUBTITLE_START)
        : caption?.content,
      subtitle,
      captionProps: page.withOwnIds(caption?.attrs),
    },
  };
}

class Page {
  readonly cols: Columns;
  readonly cells = new Map<FullCell, Writable<Cell>>();
  readonly #layout: FullLayout;
  readonly #window: PageWindow;
  readonly #xs: readonly number[];
  readonly #sections = new Map<unknown, { type: SectionType; attrs?: Attributes; root: Row }>();
  /** The rows whose cells begin on this page. */
  readonly #ownRows = new Set<FullRow>();
  readonly #ids = new Set<unknown>();
  #lastRow: Row | undefined;

  constructor(layout: FullLayout, window: PageWindow) {
    this.#layout = layout;
    this.#window = window;
    this.#xs = columnsIn(layout, window.cols);
    const { stub, sheet } = layout.plan;
    const root = createRoot<Col>();
    for (const x of this.#xs) {
      const col = sheet.grid.cols.shown[x - stub];
      const tagAttrs = (col ? chainOf(col) : []).reduce<Attributes | undefined>(
        (attrs, line) => mergeAttributes(attrs, line.tagAttrs),
        undefined,
      );
      addUniqueLine<Col>(root, col ? dottedName(col) : ':label').tagAttrs =
        this.withOwnIds(tagAttrs);
    }
    this.cols = toAxis<Col>(root) as Columns;
  }

  addRow(given: FullRow): void {
    const { rows, stub } = this.#layout;
    const { role, attachedTo } = given.laid.row;
    const splitCols = given === rows[this.#window.rows.start] ? this.#window.splitCols : undefined;
    if (!splitCols) this.#ownRows.add(given);
    const row = this.#startRow(given.part, given.laid.attrs);
    if (role === 'note') row.role = role;
    row.attachedTo = attachedTo && this.#lastRow;
    this.#lastRow = row;
    // A detail is not a label, so only the first slice of columns shows it.
    const isBlank = ({ box, from }: FullCell): boolean =>
      attachedTo
        ? from === given && box.x + box.colSpan > stub && this.#window.cols.start > stub
        : !!splitCols && box.x >= stub && box.rowSpan === 1;
    row.slots = this.#xs.map((x, at) => {
      const fullCell = given.cells[x]!;
      const isEmpty = splitCols?.has(fullCell.box.x) || isBlank(fullCell);
      return this.#place(fullCell, row, at, isEmpty ? '' : this.#contentOf(fullCell));
    });
  }

  /** Shows the label of a row that was on an earlier page, and none of its values. */
  addHeading({ row: given, labelEnd, kind }: Heading): void {
    const row = this.#startRow(given.part, withClass(given.laid.attrs, 'spanwise-repeated'));
    const label = given.cells[labelEnd];
    this.#lastRow = row;
    row.slots = this.#xs.map((x, at) => {
      const fullCell = given.cells[x]!;
      if (x <= labelEnd) return this.#place(fullCell, row, at, this.#contentOf(fullCell));
      // As in the head, a column header is marked as continued only if it began in an earlier slice.
      if (kind === 'columns') {
        return headsColumns(fullCell)
          ? this.#place(fullCell, row, at, this.#contentOf(fullCell, false))
          : undefined;
      }
      // The label spans the columns of the omitted values.
      const cell = label?.box.rowSpan === 1 ? this.cells.get(label) : undefined;
      if (cell) cell.spans = true;
      return cell;
    });
  }

  addFooter(content: string): void {
    const row = this.#startRow(undefined, { className: 'spanwise-note spanwise-page-number' });
    const cell = { row, col: this.cols.root, content, header: false, spans: true };
    row.role = 'note';
    row.slots = this.#xs.map(() => cell);
  }

  finish(): Section[] {
    for (const { attrs } of this.cells.values()) if (attrs?.id) this.#ids.add(`${attrs.id}`);
    for (const cell of this.cells.values()) cell.attrs = this.withOwnIds(cell.attrs);
    return Array.from(this.#sections.values(), ({ root, ...own }) => ({
      ...own,
      rows: toAxis(root),
    }));
  }

  /** Pages share one document, so each page suffixes its ids and updates the references to them. */
  withOwnIds(attrs: Attributes | undefined): Attributes | undefined {
    if (!attrs || !(attrs.id || attrs.headers || attrs['aria-describedby'])) return attrs;
    const own = (id: unknown): string => `${id}-page-${this.#window.number}`;
    const isHere = (id: string): boolean => this.#ids.has(id);
    return {
      ...attrs,
      id: attrs.id && own(attrs.id),
      headers: attrs.headers && idsIn(attrs.headers).filter(isHere).map(own).join(' '),
      'aria-describedby':
        describedByIds(attrs)
          .map((id) => (isHere(id) ? own(id) : id))
          .join(' ') || undefined,
    };
  }

  #startRow(part: PlanSection | undefined, attrs: Attributes | undefined): Writable<Row> {
    const type = part?.section.type ?? 'foot';
    const { root } = remember(this.#sections, type === 'body' ? part : type, () => ({
      type,
      attrs: this.withOwnIds(part?.attrs),
      root: createRoot<Row>(),
    }));
    const row = addLine(root, `${root.children!.size}`);
    row.attrs = this.withOwnIds(attrs);
    return row;
  }

  /** The page's single copy of a cell of the full layout, addressed to the first slot that it covers. */
  #place(fullCell: FullCell, row: Row, at: number, content: unknown): Cell {
    return remember(this.cells, fullCell, () =>
      this.#cellOf(fullCell, row, this.cols.all[at]!, content),
    );
  }

  #cellOf({ box, from, index }: FullCell, row: Row, col: Col, content: unknown): Writable<Cell> {
    const { plan, width } = this.#layout;
    const source = from.laid.row.role === 'note' ? undefined : colOf(plan, from.laid, box);
    const spans = box.rowSpan > 1 || box.colSpan > 1;
    const isCorner = from.laid.labels?.[box.x]?.role === 'corner';
    let { attrs } = box;
    if (spans) {
      // Layout recomputes the spans, and a page has no <colgroup> for each group.
      const { rowSpan, colSpan, scope, ...others } = attrs ?? {};
      attrs = { ...others, scope: scope === 'colgroup' ? 'col' : scope };
    }
    return {
      row,
      col: isCorner || (width > 1 && box.colSpan === width) ? this.cols.root : col,
      content: content ?? '',
      // For exports, and for rules and queries on the page.
      value: source && valueIn(plan, from.laid, index),
      format: source && (box.format ?? plan.sheet.formatAt(from.laid.row, source)),
      ...(source && !box.format && { sourceRow: from.laid.row, sourceCol: source }),
      header: box.tag === 'th',
      attrs,
      spans,
    };
  }

  #beganInEarlierSlice({ box: { x, colSpan }, from }: FullCell): boolean {
    const { stub, width } = this.#layout;
    const { start } = this.#window.cols;
    // A title or a note is about the whole row, not about a group of columns.
    const isBanner = x + colSpan === width && (x < stub || (!x && from.part.tag !== 'thead'));
    return start > stub && x < start && x + colSpan > start && !isBanner;
  }

  #contentOf(fullCell: FullCell, beganAbove = !this.#ownRows.has(fullCell.from)): unknown {
    const { content } = fullCell;
    const { continued } = this.#window;
    const isCut = beganAbove || this.#beganInEarlierSlice(fullCell);
    if (!isCut || !hasContent(content) || !continued) return content;
    const mark = continuedMark(continued);
    return textOf(content).length > LONGEST_LABEL ? mark : [content, ' ', mark].flat();
  }
}
