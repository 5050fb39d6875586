// The model of a sheet. This folder writes sheets as a workbook, and does not depend on Grid.

export interface CellStyle {
  readonly format?: string;
  /** Colours are `#rrggbb`. */
  readonly color?: string;
  readonly background?: string;
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly align?: string;
  readonly verticalAlign?: 'top' | 'bottom';
  readonly indent?: number;
  readonly wrap?: boolean;
  readonly lineAbove?: boolean;
  readonly lineBelow?: boolean;
  readonly isBoxed?: boolean;
}

export interface SheetCell {
  readonly value?: string | number | boolean | Date;
  readonly style: CellStyle;
  readonly rowSpan?: number;
  readonly colSpan?: number;
  readonly link?: string;
  readonly comment?: string;
}

export interface SheetRow {
  /** By column. A cell covered by a merge has only a style, which draws its part of the borders. */
  readonly cells: SheetCell[];
  /** The outline level: how many collapsible groups contain the row. */
  level?: number;
  /** In points. */
  height?: number;
}

/** The first rows and columns of a sheet, by their counts. */
export interface Corner {
  readonly rows: number;
  readonly cols: number;
}

export interface PageSetup {
  readonly landscape: boolean;
  /** Without a scale, the sheet shrinks to the width of one page. */
  readonly scale?: number;
  /** The columns that start a page. */
  readonly breaks: readonly number[];
  /** The rows and columns that every page repeats. */
  readonly titles: Corner;
}

export interface Worksheet {
  readonly name: string;
  readonly rows: readonly SheetRow[];
  /** In characters. */
  readonly widths: readonly number[];
  readonly frozen: Corner;
  readonly page: PageSetup;
  readonly rightToLeft: boolean;
  /** Whether a group's summary row is above its members. */
  readonly summaryAbove: boolean;
}
