import type { Props } from '../../core/base/attributes.js';
import { hasContent } from '../../core/base/content.js';
import type { Name } from '../../core/base/names.js';
import { toPath } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { Enclosing } from '../../core/draft/draft.js';
import { unknownName } from '../../core/grid/describe.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody, sectionsNamed } from '../../core/grid/grid.js';
import { findLine, pathOf } from '../../core/grid/lines.js';
import type { Note, Row } from '../../core/grid/model.js';
import type { NoteOptions } from './note.js';

export const NOTE: Kinds<NoteOptions> = { row: '', col: '', section: 'string', content: '' };

/** A note before its names are resolved. `root` is the row root of the enclosing `Section`, if any. */
export type NoteDraft = NoteOptions & { root?: Row };

/** The names of a `Note` are relative to the `Row` and the `Col` around it. */
export function noteOf(props: Props, { section, row, col }: Enclosing): NoteDraft {
  const { children, ...rest } = props;
  const note = readOptions({ content: children, ...rest }, NOTE, 'A <Note>');
  const within = (
    outer: readonly string[] | undefined,
    name: Name | undefined,
  ): Name | undefined => (outer ? [...outer, ...toPath(name ?? '')] : name);
  return {
    ...note,
    row: within(row && pathOf(row), note.row),
    col: within(col, note.col),
    root: section?.rows.root,
  };
}

/** Adds notes to a grid. Names are resolved here, so that a note moves with its row and column. */
export function withNotes(grid: Grid, drafts: readonly NoteDraft[]): Grid {
  const notes = drafts.flatMap(
    ({ row: rowName, col: colName, section, root, content }): Note | [] => {
      if (section === 'caption') return { content, onCaption: true };
      const sections = sectionsNamed(grid, root ?? section, 'note');
      const roots = [...sections.filter(isBody), ...sections].map(({ rows }) => rows.root);
      const row =
        rowName === undefined
          ? undefined
          : roots.map((from) => findLine(from, rowName)).find(Boolean);
      const col = colName === undefined ? undefined : findLine(grid.cols.root, colName);
      // As for rules, an unknown name is not an error if it may be absent from the data, or there are
      // no columns.
      if (colName !== undefined && !col) {
        return grid.cols.all.length
          ? unknownName('column', colName, [grid.cols.root], 'a note')
          : [];
      }
      if (rowName !== undefined && !row) {
        return grid.settings.fromRecords
          ? []
          : unknownName('row', rowName, [...new Set(roots)], 'a note');
      }
      return { content, row, col };
    },
  );
  const filled = notes.filter(({ content }) => hasContent(content));
  return filled.length ? { ...grid, notes: [...(grid.notes ?? []), ...filled] } : grid;
}
