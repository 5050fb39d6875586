// Imports an HTML table as a Grid, reading it as a browser would show it. Cells are placed by the HTML
// standard's table algorithm and reduced to their visible text, so no markup is carried over. The header rows
// name the columns and their groups.

import { parse } from 'parse5';
import { isObject, isRecord } from '../../core/base/content.js';
import { fail, quote } from '../../core/base/errors.js';
import { nearest } from '../../core/base/names.js';
import { remember } from '../../core/base/remember.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { describeLine } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import {
  chainOf,
  countChildren,
  descendantsOf,
  findLine,
  leavesOf,
  pathOf,
} from '../../core/grid/lines.js';
import type { Col, Line, Row, Writable } from '../../core/grid/model.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { ColObject } from '../../features/options.js';
import type { DataOptions } from '../start-draft.js';
import { startDraft } from '../start-draft.js';
import type { CellText } from './cell-text.js';
import { readText } from './cell-text.js';
import { readValue } from './cell-value.js';
import { decodeHtml } from './decode.js';
import { addHeadedColumns, countHeadRows, headWithSpacers } from './head.js';
import { shownChildren } from './inherited-style.js';
import { isTotal } from './marks.js';
import type { DomElement, ParsedNode, SourceNode } from './nodes.js';
import { fromDom, fromParsed, tablesIn } from './nodes.js';
import type { PlacedCell, PlacedRow } from './place-cells.js';
import { placeRows } from './place-cells.js';

export interface FromHtmlOptions extends DataOptions {
  /** Which of several tables: its place from 0, or its `id` or caption. The default is the first. */
  table?: number | string;
  /** How many of the first rows are the head. Empty spacer rows do not count. */
  head?: number;
  /** Options for some columns, such as `parse` and `total`, by the text of their headers. */
  cols?: readonly Omit<ColObject<AnyRecord, unknown>, 'children' | 'field' | 'render'>[];
}

/** A table from HTML text, the bytes of an HTML file, or an element. All its content is text. */
export function fromHtml(
  source: string | Uint8Array | DomElement,
  options: FromHtmlOptions = {},
): Grid {
  const draft = startDraft('fromHtml', options, {
    table: 'string or number',
    head: 'number',
    cols: 'list',
  });
  const table = pickTable(tablesIn(toNode(source)), options.table ?? 0);
  const { rows, width } = placeRows(table);
  if (!width) fail('invalid-value', 'The HTML table has no cells.');
  const dir = /^(ltr|rtl)$/i.exec(table.attribute('dir') ?? '')?.[0].toLowerCase();
  draft.configure({
    caption: options.caption === undefined ? captionIn(table) || undefined : options.caption,
    dir: options.attributes?.dir ?? dir,
  });

  const texts = new Map<SourceNode, CellText>();
  const read = ({ node, look: style }: PlacedCell): CellText =>
    remember(texts, node, () => readText(node, style));
  const textAt = (cell: PlacedCell): string => read(cell).text;
  const head =
    options.head === undefined
      ? countHeadRows(rows, width, textAt)
      : headWithSpacers(rows, options.head, textAt);
  const headCells = rows.slice(0, head).flatMap(({ cells }) => cells);
  const { leaves, lines } = addHeadedColumns(draft.cols.root, headCells, width, textAt);
  for (const { x, width } of headCells.filter(({ node }) => isTotal(node))) {
    for (const col of leaves.slice(x, x + width)) markTotal(col);
  }
  const paths = leaves.map(pathOf);
  configureColumns(draft, options.cols ?? []);

  const places = addRows(draft, rows, head, options.stripes);
  for (const { cells } of rows) {
    const hasHeaders = cells.some(({ node }) => node.tag === 'th');
    for (const cell of cells) {
      const { node, x, y, height } = cell;
      const line = lines.get(cell);
      const isWhole = line
        ? leavesOf(line).length === cell.width
        : cell.width === width && width > 1;
      const address = isWhole ? (line ? pathOf(line) : '') : paths[x]!;
      const header = node.tag === 'th' || (y < head && !hasHeaders && !!textAt(cell)) || undefined;
      const value = y < head ? undefined : readValue(node, read(cell));
      const isFormatted =
        value !== undefined && !header && chainOf(leaves[x]!).some((col) => col.format);
      const add = (start: number, end: number, isHeader: boolean | undefined): void => {
        const { section, row } = places[start]!;
        section.addCell(row, address, isFormatted ? undefined : textAt(cell) || undefined, {
          header: isHeader,
          value,
          rowSpan: end - start > 1 ? end - start : undefined,
          colSpan: cell.width > 1 && !isWhole ? cell.width : undefined,
        });
      };
      // A cell that the end of the head cuts through is in both sections.
      const isCut = y < head && y + height > head;
      add(y, isCut ? head : y + height, header);
      if (isCut) add(head, y + height, node.tag === 'th' || undefined);
    }
  }
  return draft.finish();
}

function toNode(source: unknown): SourceNode {
  if (typeof source === 'string') return fromParsed(parse(source) as ParsedNode);
  if (ArrayBuffer.isView(source)) return toNode(decodeHtml(source as Uint8Array));
  if (isObject(source) && source.nodeType === 1) return fromDom(source as unknown as DomElement);
  return fail(
    'invalid-value',
    `fromHtml takes HTML text, its bytes or an element, not ${quote(source)}.`,
  );
}

function captionIn(table: SourceNode): string {
  const [caption] = shownChildren(table, /^caption$/);
  return caption ? readText(caption).text : '';
}

function pickTable(tables: readonly SourceNode[], wanted: number | string): SourceNode {
  if (!tables.length) fail('invalid-value', 'fromHtml found no <table> in the HTML.');
  const found =
    typeof wanted === 'number'
      ? tables[wanted]
      : tables.find((table) => table.attribute('id') === wanted || captionIn(table) === wanted);
  return (
    found ??
    fail(
      'unknown-name',
      `The HTML has no table ${quote(wanted)}. Give an id, a caption, or a number from 0 to ${tables.length - 1}.`,
    )
  );
}

function configureColumns({ cols }: Draft, specs: NonNullable<FromHtmlOptions['cols']>): void {
  const lines = descendantsOf<Col>(cols.root);
  cols.addSpecs(
    specs.map((spec) => {
      if (!isRecord(spec as unknown) || spec.name === undefined) {
        fail(
          'invalid-option',
          `Each of fromHtml's cols is an object with a name, not ${quote(spec)}.`,
        );
      }
      // The text of a header may hold a dot.
      const name = lines.some((line) => line.name === spec.name)
        ? [spec.name as string]
        : spec.name;
      const col = findLine(cols.root, name);
      if (!col) {
        const guess = nearest(`${name}`, lines, (line) => line.name)!;
        fail(
          'unknown-name',
          `The HTML table has no column ${quote(name)}. Did you mean ${describeLine(guess)}?`,
        );
      }
      // Text is formatted only once it is parsed.
      return { parse: spec.format && String, ...spec, name: pathOf(col) };
    }),
  );
}

function markTotal(line: Writable<Line>): void {
  line.totalOf = line.parent;
  line.role = 'statedTotal';
}

/** Adds a draft row for each placed row, named by its position in its section. */
function addRows(
  draft: Draft,
  rows: readonly PlacedRow[],
  head: number,
  stripes: FromHtmlOptions['stripes'],
): { section: SectionDraft; row: Row }[] {
  const bodies = new Map<PlacedRow['section'], SectionDraft>();
  return rows.map(({ node, section: from }, y) => {
    const section =
      y < head || from.type === 'foot'
        ? draft.section(y < head ? 'head' : 'foot')
        : remember(bodies, from, () => {
            if (!bodies.size) return draft.section();
            const added = draft.addSection('body');
            added.addStripes(stripes);
            return added;
          });
    const row: Row = section.row(countChildren(section.rows.root));
    if (y >= head && isTotal(node)) markTotal(row);
    return { section, row: Object.assign(row, { namedBy: 'place' }) };
  });
}
