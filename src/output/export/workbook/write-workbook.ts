// Writes a workbook as an .xlsx file, without a library. Styles, strings and links are
// deduplicated into lists, to which cells refer by index. The XML parts are built as strings and zipped.

import { escapeHtml } from '../../../core/base/escape.js';
import { commentsXml, shapesXml } from './comments.js';
import type { Worksheet } from './model.js';
import { toSheetNames } from './sheet-names.js';
import { collectStyles } from './styles.js';
import type { WrittenSheet } from './worksheet.js';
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
export function writeWorkbook(sheets: readonly Worksheet[]): Promise<Uint8Array<ArrayBuffer>> {
  const styles = collectStyles(sheets.flatMap(({ rows }) => rows));
  const texts = new Map<string, number>();
  const written = sheets.map((sheet, index) => writeSheet(sheet, styles, texts, index === 0));
  const commentTypes = written.flatMap(({ comments }, index) =>
    comments.length ? typeOf(`comments${index + 1}`, 'comments') : [],
  );

  const types = [
    `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...(commentTypes.length
      ? [`<Default Extension="vml" ContentType="${TYPE}-officedocument.vmlDrawing"/>`]
      : []),
    typeOf('workbook', 'sheet.main'),
    ...sheets.map((_, index) => typeOf(`worksheets/sheet${index + 1}`, 'worksheet')),
    typeOf('styles', 'styles'),
    typeOf('sharedStrings', 'sharedStrings'),
    ...commentTypes,
  ];
  const parts: Parts = {
    '[Content_Types].xml': [
      PROLOG,
      list('Types', types, { xmlns: `${OPEN_XML}/package/2006/content-types` }),
    ],
    '_rels/.rels': relations([relation('book', 'officeDocument', 'xl/workbook.xml')]),
    'xl/workbook.xml': [workbookXml(sheets)],
    'xl/_rels/workbook.xml.rels': relations([
      ...sheets.map((_, index) =>
        relation(`rId${index + 1}`, 'worksheet', `worksheets/sheet${index + 1}.xml`),
      ),
      relation(`rId${sheets.length + 1}`, 'styles', 'styles.xml'),
      relation(`rId${sheets.length + 2}`, 'sharedStrings', 'sharedStrings.xml'),
    ]),
    'xl/styles.xml': [styles.xml],
    'xl/sharedStrings.xml': [
      `${PROLOG}<sst xmlns="${MAIN}">`,
      ...Array.from(texts.keys(), (text) => `<si>${textElement(text)}</si>`),
      '</sst>',
    ],
  };
  let shapes = 0;
  written.forEach((sheet, index) => {
    Object.assign(parts, partsOfSheet(sheet, index + 1, shapes));
    shapes += sheet.comments.length;
  });
  return zip(parts);
}

/** The text of each file in the archive, in chunks. */
type Parts = Record<string, readonly string[]>;

/** `number` counts from 1, and `firstShape` is how many comments the sheets before have. */
function partsOfSheet(
  { xml, links, comments }: WrittenSheet,
  number: number,
  firstShape: number,
): Parts {
  const parts: Parts = { [`xl/worksheets/sheet${number}.xml`]: xml };
  const related = links.map((link, at) => relation(`link${at}`, 'hyperlink', link, 'External'));
  if (comments.length) {
    const [texts, shapes] = [`comments${number}.xml`, `drawings/vmlDrawing${number}.vml`];
    parts[`xl/${texts}`] = [commentsXml(comments)];
    parts[`xl/${shapes}`] = [shapesXml(comments, firstShape)];
    related.push(
      relation('comments', 'comments', `../${texts}`),
      relation('shapes', 'vmlDrawing', `../${shapes}`),
    );
  }
  if (related.length) parts[`xl/worksheets/_rels/sheet${number}.xml.rels`] = relations(related);
  return parts;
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

function workbookXml(sheets: readonly Worksheet[]): string {
  const names = toSheetNames(sheets.map(({ name }) => name)).map(escapeText);
  const listed = names.map((name, index) =>
    element('sheet', { name, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  const printTitles = sheets.flatMap(({ page: { titles } }, localSheetId) => {
    const ranges = [
      ...(titles.cols ? [`$A:$${lettersOf(titles.cols - 1)}`] : []),
      ...(titles.rows ? [`$1:$${titles.rows}`] : []),
    ].map((range) => `'${names[localSheetId]!.replaceAll("'", "''")}'!${range}`);
    return ranges.length
      ? element('definedName', { name: '_xlnm.Print_Titles', localSheetId }, ranges.join())
      : [];
  });
  return `${PROLOG}<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><workbookPr/><bookViews><workbookView/></bookViews>${list('sheets', listed)}${list('definedNames', printTitles)}</workbook>`;
}
