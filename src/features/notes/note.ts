import type { Name } from '../../core/base/names.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Col, Row } from '../../core/grid/model.js';

/** A footnote. With a row or a column alone it is on that label, and with neither it is a source. */
export interface NoteOptions<Content = unknown, ColName = Name> {
  row?: Name;
  col?: ColName;
  /** `head`, `body`, `foot` or the name of a body, to find the row in. Or `caption`. */
  section?: string;
  content: Content;
}

export interface NotesOptions<Content = unknown> {
  notes?: readonly NoteOptions<Content>[];
}

/** A footnote on a cell, on the label of a row or a column, or on the caption. Else a source note. */
export interface Note {
  readonly content: unknown;
  readonly row?: Row;
  readonly col?: Col;
  readonly onCaption?: boolean;
}

declare module '../../core/grid/grid.js' {
  interface Grid {
    /** @internal */
    readonly notes?: readonly Note[];
  }
}

declare module '../../core/grid/model.js' {
  interface Row {
    /** It is one of the rows that list the notes. */
    readonly isNote?: boolean;
  }
}

declare module '../../core/layout/plan.js' {
  interface LayoutOptions {
    /** A longer-lived grid with the same notes in the same places, by which their order is kept. */
    readonly numbered?: Grid;
  }
  interface Box {
    /** The notes that it is marked with. */
    readonly notes?: readonly Note[];
  }
}

/** Whether a row is a note or is attached to another, so that its text belongs to no column. */
export const isProse = (row: Row): boolean => !!(row.isNote ?? row.attachedTo);
