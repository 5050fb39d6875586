// A Grid is the finished, immutable table, which every source produces and every query and emitter reads.
// Its rows and columns form trees, and each slot (where a row meets a column) is owned by at most one cell.
// Spans are left to layout, so hiding, sorting and filtering only change lists of leaves.

import type { Attributes } from '../base/attributes.js';
import { fail, quote } from '../base/errors.js';
import type { DisplaySettings, Format } from '../values/display.js';
import type { Features } from './features.js';
import { toArray } from './lists.js';
import type { Columns, Line, Note, Row, Section, SectionType } from './model.js';
import type { FrozenCell, Rule } from './rule.js';

/** An immutable table, independent of any framework. Its spans are not resolved until layout. */
export interface Grid {
  readonly isGrid: true;
  /** @internal */
  readonly cols: Columns;
  /** @internal In the order shown: at most one head, the bodies, at most one foot. */
  readonly sections: readonly Section[];
  /** @internal */
  readonly settings: Settings;

  // The data of features and queries, which the core does not read.
  /** @internal */
  readonly rules?: readonly Rule[];
  /** @internal */
  readonly notes?: readonly Note[];
  /** @internal The cache of totals that all pages of one grid share, so that a page costs only that page. */
  readonly totals?: Map<unknown, unknown>;
  /** @internal What `rasterize` kept of the computed slots of each row, by the column's `index`. */
  readonly frozen?: ReadonlyMap<Row, readonly FrozenCell[]>;
  /** @internal The first key of the last sort, for the header to announce. */
  readonly sorted?: { name: string; direction: Direction };
  /** @internal Whether a parent record failed a filter, and is only there for its descendants. */
  readonly failedFilter?: (line: Line) => boolean;
  /** @internal Whether a descendant of a parent record passed the reader's filters. */
  readonly hasMatchWithin?: (group: Line) => boolean;
}

/** A Grid, or something that makes one: a builder or a query. */
export type GridSource = Grid | { grid(): Grid };

/** Used in place of a column name, to sort by the labels of the rows. */
export const BY_LABELS = ':labels';

export type Direction = 'asc' | 'desc';

export interface Settings extends DisplaySettings {
  /** The features that the grid was made with, which also take part in its layout. */
  readonly features: Features;
  readonly attrs?: Attributes;
  readonly caption?: unknown;
  readonly subtitle?: unknown;
  readonly captionProps?: Attributes;
  readonly corner?: unknown;
  readonly empty?: unknown;
  readonly linkHeaders?: boolean;
  /** Print and ready-made rules read their own texts from it. */
  readonly words?: object;

  readonly numberFormat?: Format;
  readonly missing?: unknown;

  readonly scroll?: boolean | string;
  /** The rows come from records, so an unknown name may be absent from the data rather than misspelt. */
  readonly fromRecords?: boolean;

  // The settings of features, which the core does not read.
  readonly subtotals?: boolean;
  readonly rollUp?: boolean;
  readonly outline?: boolean;
  readonly sortGroups?: boolean;
  readonly noteMarks?: string | readonly string[];
  /** Whether any record has `childRows`. */
  readonly isTree?: boolean;
  /** Whether an axis is made of intervals of time, whose names tell only their starts. */
  readonly isTimetable?: boolean;
  /** Says whether a record's detail is shown. By default all are. */
  readonly hasDetail?: (row: Row) => boolean;
}

export function toGrid(source: GridSource): Grid {
  const given = source as Partial<Grid & { grid(): Grid }> | undefined;
  const grid = typeof given?.grid === 'function' ? given.grid() : given;
  if (grid?.isGrid !== true || !(grid.cols?.root.children instanceof Map)) {
    fail(
      'invalid-value',
      `Expected a Grid, a builder or a query, but got ${quote(source)}. Use fromRecords for data and collect for JSX.`,
    );
  }
  return grid as Grid;
}

export const withSettings = (grid: Grid, changes: Partial<Settings>): Grid => ({
  ...grid,
  settings: { ...grid.settings, ...changes },
});

export const SECTION_TYPES: readonly SectionType[] = ['head', 'body', 'foot'];

/** The head, then the bodies as they came, then the foot. */
export const inSectionOrder = <T extends { type: SectionType }>(sections: readonly T[]): T[] =>
  SECTION_TYPES.flatMap((type) => sections.filter((section) => section.type === type));

export const isBody = (section: { type: SectionType }): boolean => section.type === 'body';

export function headRows(grid: Grid): readonly Row[] {
  const [first] = grid.sections;
  return first?.type === 'head' ? toArray(first.rows.shown) : [];
}

/** The rows of all bodies. */
export function bodyRows(grid: Grid, which: 'shown' | 'all'): readonly Row[] {
  const lists = grid.sections.filter(isBody).map(({ rows }) => toArray(rows[which]));
  // Most tables have one body, whose list needs no copy.
  return lists.length === 1 ? lists[0]! : lists.flat();
}

/** How many body rows there are. */
export function countRows(grid: Grid, which: 'shown' | 'all' = 'shown'): number {
  return grid.sections.reduce((sum, part) => sum + (isBody(part) ? part.rows[which].length : 0), 0);
}

/** Whether `name` is the section's type, its name, or the root of its rows. */
export const isNamed = (section: Section, name: string | Row): boolean =>
  name === section.rows.root || name === section.type || name === section.name;

/** The sections that a rule or a note selects. A table need not have every type, but a body's name must exist. */
export function sectionsNamed(
  grid: Grid,
  name: string | Row | undefined,
  what: 'rule' | 'note',
): Section[] {
  const sections = grid.sections.filter((part) => isNamed(part, name ?? part.type));
  if (
    !sections.length &&
    typeof name === 'string' &&
    !SECTION_TYPES.includes(name as SectionType)
  ) {
    fail(
      'unknown-name',
      `A ${what} names the section ${quote(name)}. Use head, body, foot${what === 'note' ? ', caption' : ''} or the name of a body.`,
    );
  }
  return sections;
}
