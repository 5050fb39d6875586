import type { Feature } from 'write-excel-file/universal';
import { escapeHtml } from '../base/escape.js';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const MAX_LEVEL = 7;

const lettersOf = (x: number): string =>
  (x < 26 ? '' : lettersOf(Math.floor(x / 26) - 1)) + String.fromCharCode(65 + (x % 26));

/** The file format spells what XML cannot hold as `_xHHHH_`. The writer would drop it. */
const spellOut = (text: string): string =>
  text.replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n\r]|[\p{Cs}\p{NChar}]/giu, (found) =>
    found.replace(
      /[\s\S]/g,
      (unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    ),
  );

const textElement = (text: string): string =>
  `<t xml:space="preserve">${escapeHtml(spellOut(text)).replaceAll('\r', '&#13;')}</t>`;

/** Writes into the workbook's files what write-excel-file cannot: some texts, levels and comments. */
export class SheetExtras {
  readonly #texts = new Map<string, string>();
  readonly #levels: number[] = [];
  readonly #comments: { x: number; y: number; text: string }[] = [];

  /** What to give the writer. It trips over the names of Object's methods, and drops U+FFFD. */
  text(x: number, y: number, text: string): string {
    if (!(text in Object.prototype) && !/[\r\ufffd]/.test(text)) return spellOut(text);
    this.#texts.set(`${lettersOf(x)}${y + 1}`, text);
    return '?';
  }

  level(y: number, level: number): void {
    if (level) this.#levels[y] = Math.min(level, MAX_LEVEL);
  }

  comment(x: number, y: number, text: string): void {
    this.#comments.push({ x, y, text });
  }

  /** `summaryAbove` says that the row of a group stands before its members. */
  toFeature(summaryAbove: boolean): Feature<Blob> {
    const ifComments = (xml: string) => (): string | undefined =>
      this.#comments.length ? xml : undefined;
    return {
      files: {
        transform: {
          'xl/worksheets/sheet{id}.xml': {
            insert: ifComments('<legacyDrawing r:id="shapes"/>'),
            transform: (xml) => this.#withLevels(this.#withTexts(xml), summaryAbove),
          },
          'xl/worksheets/_rels/sheet{id}.xml.rels': {
            insert: ifComments(
              `<Relationship Id="comments" Type="${RELATION}/comments" Target="../comments1.xml"/>` +
                `<Relationship Id="shapes" Type="${RELATION}/vmlDrawing" Target="../drawings/vmlDrawing1.vml"/>`,
            ),
          },
          '[Content_Types].xml': {
            insert: ifComments(
              '<Default Extension="vml" ContentType="application/vnd.openxmlformats-officedocument.vmlDrawing"/>' +
                '<Override PartName="/xl/comments1.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.comments+xml"/>',
            ),
          },
        },
        write: { files: () => (this.#comments.length ? this.#commentFiles() : undefined) },
      },
    };
  }

  #withTexts(xml: string): string {
    if (!this.#texts.size) return xml;
    return xml.replace(/(<c r="(\w+)"[^>]*) t="s"><v>\d+<\/v>/g, (whole, start, address) => {
      const text = this.#texts.get(address);
      return text === undefined ? whole : `${start} t="inlineStr"><is>${textElement(text)}</is>`;
    });
  }

  #withLevels(xml: string, summaryAbove: boolean): string {
    const levels = this.#levels;
    if (!levels.length) return xml;
    const deepest = levels.reduce((most, level) => Math.max(most, level));
    return xml
      .replace(
        /<worksheet[^>]*>/,
        `$&<sheetPr><outlinePr summaryBelow="${Number(!summaryAbove)}"/></sheetPr>`,
      )
      .replace('<cols>', `<sheetFormatPr defaultRowHeight="15" outlineLevelRow="${deepest}"/>$&`)
      .replace(/<row r="(\d+)"/g, (whole, number) =>
        levels[number - 1] ? `${whole} outlineLevel="${levels[number - 1]}"` : whole,
      );
  }

  /** Excel shows a comment only if it also has a shape. */
  #commentFiles(): Record<string, string> {
    const comments = this.#comments.map(
      ({ x, y, text }) =>
        `<comment ref="${lettersOf(x)}${y + 1}" authorId="0"><text><r>${textElement(text)}</r></text></comment>`,
    );
    const shapes = this.#comments.map(
      ({ x, y }, at) =>
        `<v:shape id="_x0000_s${1025 + at}" type="#_x0000_t202" style="position:absolute;width:200pt;height:60pt;visibility:hidden" fillcolor="#ffffe1">` +
        `<v:textbox/><x:ClientData ObjectType="Note"><x:Anchor>${x + 1}, 8, ${y}, 2, ${x + 4}, 8, ${y + 4}, 2</x:Anchor>` +
        `<x:Row>${y}</x:Row><x:Column>${x}</x:Column></x:ClientData></v:shape>`,
    );
    return {
      'xl/comments1.xml': `<?xml version="1.0" encoding="UTF-8"?><comments xmlns="${MAIN}"><authors><author/></authors><commentList>${comments.join('')}</commentList></comments>`,
      'xl/drawings/vmlDrawing1.vml':
        '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:x="urn:schemas-microsoft-com:office:excel">' +
        '<v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" path="m,l,21600r21600,l21600,xe"/>' +
        `${shapes.join('')}</xml>`,
    };
  }
}
