import type { Box, PlanRow } from '../layout/plan.js';

/** A `<th>` and its position. */
export interface Header {
  readonly laid: PlanRow;
  readonly index: number;
  readonly box: Box;
  readonly scope: unknown;
  /** Its own id, or one from its position. */
  readonly id: string;
  /** Whether this is a label in the stub, which no later header replaces. */
  readonly isLabel: boolean;
  /** For a title: the section, before any transposing, whose cells it heads. */
  readonly titleOf: unknown;
}

/** The headers that a cell has in one direction. */
export interface Scan {
  /** The headers that the cell should have. */
  readonly wanted: readonly Header[];
  /** The headers that the HTML standard's algorithm finds from `scope`. */
  readonly found: readonly Header[];
  /** The current header block: no data cell has followed these headers yet, so none hides another. */
  readonly open: readonly Header[];
}

export const NONE: Scan = { wanted: [], found: [], open: [] };

/** The state of the scan after `header`, going down a column or along a row. */
export function afterHeader({ wanted, found, open }: Scan, header: Header, down: boolean): Scan {
  const sizeOf = ({ box }: Header): number => (down ? box.colSpan : box.rowSpan);
  const startOf = ({ box, laid }: Header): number => (down ? box.x : laid.y);
  // In the standard, any <th> hides an earlier header of the same extent, whatever its own scope.
  const seen = found.filter(
    (other) =>
      open.includes(other) ||
      other.scope === 'colgroup' ||
      sizeOf(other) !== sizeOf(header) ||
      startOf(other) !== startOf(header),
  );
  if (!(down ? /^col/ : /^row$/).test(`${header.scope}`)) {
    return seen.length < found.length ? { wanted, found: seen, open } : { wanted, found, open };
  }
  const stays = (other: Header): boolean =>
    header.titleOf
      ? !other.titleOf
      : !!other.titleOf || other.isLabel || open.includes(other) || sizeOf(other) > sizeOf(header);
  return {
    wanted: [...wanted.filter(stays), header],
    found: [...seen, header],
    open: [...open, header],
  };
}

export const afterDataCell = (headers: Scan): Scan =>
  headers.open.length ? { ...headers, open: NONE.open } : headers;

/** The headers that a cell of `section` should have. A title holds only within its own section. */
export const expectedHeaders = ({ wanted }: Scan, section: unknown): readonly Header[] =>
  wanted.filter(({ titleOf }) => !titleOf || titleOf === section);

/** Whether `scope` alone gives a cell of `section` the wrong headers. */
export function needsHeadersAttribute({ wanted, found }: Scan, section: unknown): boolean {
  return (
    wanted.length !== found.length ||
    wanted.some((header, at) => header !== found[at] || (header.titleOf ?? section) !== section)
  );
}
