import { DAY } from '../../../core/values/dates.js';
import type { Comment } from './comments.js';
import type { Corner, SheetCell, Worksheet } from './model.js';
import type { Styles } from './styles.js';
import {
  attributes,
  cellReference,
  element,
  intern,
  list,
  MAIN,
  PROLOG,
  RELATIONS,
} from './xml.js';

const MAX_LEVEL = 7;
/** The spreadsheet serial number of 1 January 1970. */
const EPOCH = 25_569;

export interface WrittenSheet {
  /** In chunks, since a large sheet exceeds the maximum length of a string. */
  readonly xml: readonly string[];
  /** What the sheet refers to in other parts of the archive. The id `link0` means `links[0]`. */
  readonly links: readonly string[];
  readonly comments: readonly Comment[];
}

/** Adds the sheet's texts to `texts`, which all sheets share. */
export function writeSheet(
  sheet: Worksheet,
  { ids }: Styles,
  texts: Map<string, number>,
  isSelected: boolean,
): WrittenSheet {
  const links = new Map<string, number>();
  const comments: Comment[] = [];
  const merges: string[] = [];
  const linked: string[] = [];

  function writeCell(cell: SheetCell, x: number, y: number): string {
    const { value, rowSpan = 1, colSpan = 1, link, comment } = cell;
    const ref = cellReference(x, y);
    if (rowSpan * colSpan > 1) {
      merges.push(`<mergeCell ref="${ref}:${cellReference(x + colSpan - 1, y + rowSpan - 1)}"/>`);
    }
    if (link) linked.push(`<hyperlink ref="${ref}" r:id="link${intern(links, link)}"/>`);
    if (comment) comments.push({ x, y, text: comment });
    const start = `<c r="${ref}" s="${ids.get(cell.style)}"`;
    if (value === undefined) return `${start}/>`;
    if (typeof value === 'string') return `${start} t="s"><v>${intern(texts, value)}</v></c>`;
    if (typeof value === 'boolean') return `${start} t="b"><v>${+value}</v></c>`;
    return `${start}><v>${typeof value === 'number' ? value : +value / DAY + EPOCH}</v></c>`;
  }

  let deepest = 0;
  const rows = sheet.rows.map(({ cells, level = 0, height }, y) => {
    const outlineLevel = Math.min(level, MAX_LEVEL);
    deepest = Math.max(deepest, outlineLevel);
    return element(
      'row',
      { r: y + 1, ht: height, customHeight: !!height, outlineLevel: outlineLevel || undefined },
      cells.map((cell, x) => writeCell(cell, x, y)).join(''),
    );
  });
  const cols = sheet.widths.map((width, x) =>
    element('col', { min: x + 1, max: x + 1, width, customWidth: true }),
  );
  const { scale, landscape } = sheet.page;
  const breaks = sheet.page.breaks.map((id) => element('brk', { id, max: 1_048_575, man: true }));
  // Excel requires the elements in exactly this order.
  const before = [
    `${PROLOG}<worksheet${attributes({ xmlns: MAIN, 'xmlns:r': RELATIONS })}>`,
    `<sheetPr><outlinePr summaryBelow="${+!sheet.summaryAbove}"/><pageSetUpPr fitToPage="${+!scale}"/></sheetPr>`,
    `<sheetViews>${element('sheetView', { rightToLeft: sheet.rightToLeft, tabSelected: isSelected, workbookViewId: 0 }, paneOf(sheet.frozen))}</sheetViews>`,
    element('sheetFormatPr', { defaultRowHeight: 15, outlineLevelRow: deepest || undefined }),
    list('cols', cols),
    '<sheetData>',
  ];
  const after = [
    '</sheetData>',
    list('mergeCells', merges),
    list('hyperlinks', linked),
    '<pageMargins left="0.5" right="0.5" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>',
    element('pageSetup', {
      scale: scale && Math.round(100 * scale),
      fitToHeight: 0,
      orientation: landscape ? 'landscape' : 'portrait',
    }),
    list('colBreaks', breaks, { count: breaks.length, manualBreakCount: breaks.length }),
    comments.length ? '<legacyDrawing r:id="shapes"/>' : '',
    '</worksheet>',
  ];
  return {
    xml: before.concat(rows, after),
    links: [...links.keys()],
    comments,
  };
}

function paneOf({ rows, cols }: Corner): string {
  if (!rows && !cols) return '';
  return element('pane', {
    xSplit: cols,
    ySplit: rows,
    topLeftCell: cellReference(cols, rows),
    activePane: `${rows ? 'bottom' : 'top'}${cols ? 'Right' : 'Left'}`,
    state: 'frozen',
  });
}
