import { fail } from '../../../core/base/errors.js';
import type { CellStyle, SheetRow } from './model.js';
import { element, escapeText, intern, list, MAIN, PROLOG } from './xml.js';

// Excel's limits. It allows 200 to 250 number formats, depending on its language version.
const MAX_FORMATS = 200;
export const MAX_FORMAT_LENGTH = 255;
const MAX_FONTS = 512;
const MAX_FILLS = 256;
const MAX_STYLES = 64_000;
const MAX_INDENT = 250;

const FIRST_OWN_FORMAT = 164;
/** The built-in format that shows a date with its time. */
const DATE_AND_TIME = 22;
/** The shades per colour channel to try, finest first. Each palette includes black and white. */
const SHADES = [256, 128, 86, 64, 52, 32, 16, 8, 6, 4, 2];

export interface Styles {
  readonly xml: string;
  readonly ids: ReadonlyMap<CellStyle, number>;
}

/** Assigns ids to the styles of a workbook's rows. If they exceed Excel's limits, similar colours are merged. */
export function collectStyles(rows: readonly SheetRow[]): Styles {
  const uses = new Map<CellStyle, number>();
  const dateFormats = new Set<string | undefined>();
  for (const { style, value } of rows.flatMap(({ cells }) => cells)) {
    uses.set(style, (uses.get(style) ?? 0) + 1);
    if (value instanceof Date) dateFormats.add(style.format);
  }
  const formats = chooseFormats(uses);
  const formatOf = ({ format }: CellStyle): number =>
    formats.get(format!) ?? (dateFormats.has(format) ? DATE_AND_TIME : 0);

  const styles = [{}, ...uses.keys()];
  for (const shades of SHADES) {
    const fonts = distinct(styles, fontOf, MAX_FONTS, shades);
    const fills = distinct(styles, fillOf, MAX_FILLS, shades, [fillOf({}, shades), RESERVED_FILL]);
    const borders = distinct(styles, borderOf, Infinity, shades);
    const cellXfs = new Map<string, number>();
    const ids = styles.map((style, at): [CellStyle, number] => [
      style,
      intern(
        cellXfs,
        styleOf(style, formatOf(style), fonts.ids[at], fills.ids[at], borders.ids[at]),
      ),
    ]);
    if (cellXfs.size > MAX_STYLES) continue;
    const codes = [...formats].map(([code, numFmtId]) =>
      element('numFmt', { numFmtId, formatCode: escapeText(code) }),
    );
    const lists = Object.entries({
      numFmts: codes,
      fonts: fonts.items,
      fills: fills.items,
      borders: borders.items,
      cellStyleXfs: ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
      cellXfs: [...cellXfs.keys()],
      cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }).map(([tag, items]) => list(tag, items, { count: items.length }));
    return { xml: PROLOG + list('styleSheet', lists, { xmlns: MAIN }), ids: new Map(ids) };
  }
  return fail('limit', `A workbook holds ${MAX_STYLES} styles. Export this table in parts.`);
}

/** Assigns ids to the most used number formats, up to Excel's limit. */
function chooseFormats(uses: ReadonlyMap<CellStyle, number>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [{ format }, count] of uses) {
    if (format && format.length <= MAX_FORMAT_LENGTH) {
      counts.set(format, (counts.get(format) ?? 0) + count);
    }
  }
  const kept = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MAX_FORMATS);
  return new Map(kept.map(([format], at) => [format, FIRST_OWN_FORMAT + at]));
}

/** The distinct fonts, fills or borders of some styles, in the most shades that stay within `limit`. */
function distinct(
  styles: readonly CellStyle[],
  partOf: (style: CellStyle, shades: number) => string,
  limit: number,
  shades: number,
  first: readonly string[] = [],
): { items: string[]; ids: number[] } {
  const indexes = new Map(first.map((item, at) => [item, at]));
  const ids: number[] = [];
  for (const style of styles) {
    ids.push(intern(indexes, partOf(style, shades)));
    if (indexes.size > limit) {
      return distinct(styles, partOf, limit, SHADES[SHADES.indexOf(shades) + 1]!, first);
    }
  }
  return { items: [...indexes.keys()], ids };
}

function toArgb(color: string, shades: number): string {
  const step = 255 / (shades - 1);
  const round = (pair: string): string =>
    Math.round(Math.round(Number.parseInt(pair, 16) / step) * step)
      .toString(16)
      .padStart(2, '0');
  return `FF${color.slice(1).replace(/../g, round).toUpperCase()}`;
}

function fontOf(style: CellStyle, shades: number): string {
  const { bold, italic, strike, underline, color, size = 11 } = style;
  const marks = [bold && '<b/>', italic && '<i/>', strike && '<strike/>', underline && '<u/>'];
  const fontColor = element('color', color ? { rgb: toArgb(color, shades) } : { theme: 1 });
  return `<font>${marks.filter(Boolean).join('')}<sz val="${size}"/>${fontColor}<name val="Calibri"/><family val="2"/></font>`;
}

/** Excel reserves the second fill of every workbook for this pattern. */
const RESERVED_FILL = '<fill><patternFill patternType="gray125"/></fill>';

const fillOf = ({ background }: CellStyle, shades: number): string =>
  background
    ? `<fill><patternFill patternType="solid"><fgColor rgb="${toArgb(background, shades)}"/></patternFill></fill>`
    : '<fill><patternFill patternType="none"/></fill>';

function borderOf({ lineAbove, lineBelow, isBoxed }: CellStyle): string {
  const sides = {
    left: isBoxed,
    right: isBoxed,
    top: isBoxed || lineAbove,
    bottom: isBoxed || lineBelow,
  };
  const lines = Object.entries(sides).map(([side, isOn]) =>
    element(side, { style: isOn && 'thin' }),
  );
  return `<border>${lines.join('')}<diagonal/></border>`;
}

function styleOf(
  { align, verticalAlign, indent, wrap }: CellStyle,
  numFmtId: number,
  ...[fontId, fillId, borderId]: (number | undefined)[]
): string {
  const alignment = element('alignment', {
    horizontal: align,
    vertical: verticalAlign,
    wrapText: wrap,
    indent: indent ? Math.min(indent, MAX_INDENT) : undefined,
  });
  return `<xf numFmtId="${numFmtId}" fontId="${fontId}" fillId="${fillId}" borderId="${borderId}" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1">${alignment}</xf>`;
}
