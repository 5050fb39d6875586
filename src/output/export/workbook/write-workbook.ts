// Writes a workbook with one sheet as an .xlsx file, without a library. Styles, strings and links are
// deduplicated into lists, to which cells refer by index. The XML parts are built as strings and zipped.

import { escapeHtml } from '../../../core/base/escape.js';
import { commentsXml, shapesXml } from './comments.js';
import type { Worksheet } from './model.js';
import { collectStyles } from './styles.js';
import { writeSheet } from './worksheet.js';
import {
  element,
  escapeText,
  lettersOf,
  list,
  MAIN,
  OPEN_XML,
  PROLOG,
  RELATIONS,
  textElement,
} from './xml.js';
import { zip } from './zip.js';

const TYPE = 'application/vnd.openxmlformats';

/** The bytes of an .xlsx file, which is a zip archive of XML parts that refer to each other. */
export function writeWorkbook(sheet: Worksheet): Promise<Uint8Array<ArrayBuffer>> {
  const styles = collectStyles(sheet.rows);
  const { xml, texts, links, comments } = writeSheet(sheet, styles);
  const ifComments = <Item>(...items: Item[]): Item[] => (comments.length ? items : []);

  const types = [
    `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...ifComments(`<Default Extension="vml" ContentType="${TYPE}-officedocument.vmlDrawing"/>`),
    typeOf('workbook', 'sheet.main'),
    typeOf('worksheets/sheet1', 'worksheet'),
    typeOf('styles', 'styles'),
    typeOf('sharedStrings', 'sharedStrings'),
    ...ifComments(typeOf('comments1', 'comments')),
  ];
  const sheetRelations = [
    ...links.map((link, at) => relation(`link${at}`, 'hyperlink', link, 'External')),
    ...ifComments(
      relation('comments', 'comments', '../comments1.xml'),
      relation('shapes', 'vmlDrawing', '../drawings/vmlDrawing1.vml'),
    ),
  ];
  return zip({
    '[Content_Types].xml': [
      PROLOG,
      list('Types', types, { xmlns: `${OPEN_XML}/package/2006/content-types` }),
    ],
    '_rels/.rels': relations([relation('book', 'officeDocument', 'xl/workbook.xml')]),
    'xl/workbook.xml': [workbookXml(sheet)],
    'xl/_rels/workbook.xml.rels': relations([
      relation('rId1', 'worksheet', 'worksheets/sheet1.xml'),
      relation('rId2', 'styles', 'styles.xml'),
      relation('rId3', 'sharedStrings', 'sharedStrings.xml'),
    ]),
    'xl/styles.xml': [styles.xml],
    'xl/sharedStrings.xml': [
      `${PROLOG}<sst xmlns="${MAIN}">`,
      ...texts.map((text) => `<si>${textElement(text)}</si>`),
      '</sst>',
    ],
    'xl/worksheets/sheet1.xml': xml,
    ...(sheetRelations.length && {
      'xl/worksheets/_rels/sheet1.xml.rels': relations(sheetRelations),
    }),
    ...(comments.length && {
      'xl/comments1.xml': [commentsXml(comments)],
      'xl/drawings/vmlDrawing1.vml': [shapesXml(comments)],
    }),
  });
}

const typeOf = (part: string, type: string): string =>
  `<Override PartName="/xl/${part}.xml" ContentType="${TYPE}-officedocument.spreadsheetml.${type}+xml"/>`;

const relation = (Id: string, type: string, target: string, TargetMode?: string): string =>
  element('Relationship', {
    Id,
    Type: `${RELATIONS}/${type}`,
    Target: escapeHtml(target),
    TargetMode,
  });

const relations = (items: readonly string[]): string[] => [
  PROLOG,
  list('Relationships', items, { xmlns: `${OPEN_XML}/package/2006/relationships` }),
];

function workbookXml({ name: given, page: { titles } }: Worksheet): string {
  const name = escapeText(toSheetName(given));
  const ranges = [
    ...(titles.cols ? [`$A:$${lettersOf(titles.cols - 1)}`] : []),
    ...(titles.rows ? [`$1:$${titles.rows}`] : []),
  ].map((range) => `'${name.replaceAll("'", "''")}'!${range}`);
  const names = ranges.length
    ? `<definedNames><definedName name="_xlnm.Print_Titles" localSheetId="0">${ranges.join()}</definedName></definedNames>`
    : '';
  return `${PROLOG}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr/><bookViews><workbookView/></bookViews><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets>${names}</workbook>`;
}

/** Up to 31 characters, with no apostrophe at either end. Excel reserves the name "History". */
const toSheetName = (name: string): string =>
  name
    .replace(/[[\]/\\:*?\s\p{Cc}\p{Cs}\p{NChar}]+/gu, ' ')
    .replace(/^[' ]+/, '')
    .slice(0, 31)
    .replace(/[' \p{Cs}]+$/u, '')
    .replace(/^history$/i, '$& 1') || 'Sheet1';
