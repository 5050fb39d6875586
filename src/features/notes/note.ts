import type { Name } from '../../core/base/names.js';
import type { Row } from '../../core/grid/model.js';
import type { NoteMarks } from './note-marks.js';

/** A footnote on a cell. With only `row` or `col` it marks that label; with neither it is a source note. */
export interface NoteOptions<Content = unknown, ColName = Name> {
  row?: Name;
  col?: ColName;
  /** `head`, `body`, `foot` or the name of a body, to find the row in. Or `caption`. */
  section?: string;
  content: Content;
}

export interface NotesOptions<Content = unknown> {
  notes?: readonly NoteOptions<Content>[];
  /** What marks the notes. The default is `numbers`, which beside a number may read as an exponent. */
  noteMarks?: NoteMarks;
}

/** Whether a row is a note or is attached to another, so that its text belongs to no column. */
export const isTextRow = (row: Row): boolean => row.role === 'note' || !!row.attachedTo;
