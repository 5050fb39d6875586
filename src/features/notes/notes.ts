// A note's row and column names are resolved when the grid is built, so it stays with them through
// sorts and filters. After layout, the visible notes are numbered in reading order, their cells get a
// mark, and their text is listed in the foot.

import type { Kinds } from '../../core/base/options.js';
import { checkChoice, readOptions } from '../../core/base/options.js';
import { perObject } from '../../core/base/per-object.js';
import type { Draft } from '../../core/draft/draft.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { addNotes } from './mark-notes.js';
import type { NotesOptions } from './note.js';
import { NAMED_MARKS } from './note-marks.js';
import type { NoteDraft } from './read-notes.js';
import { NOTE, noteOf, withNotes } from './read-notes.js';

const notesOf = perObject((_: Draft): NoteDraft[] => []);

/** Footnotes on cells, labels and the caption, and source notes. */
export const notes: FeatureDefinition<'notes'> = {
  name: 'notes',
  options: {
    settings: { notes: 'list', noteMarks: 'string or list' } satisfies Kinds<NotesOptions>,
  },
  read: {
    settings(draft, { notes: given, noteMarks }: NotesOptions) {
      if (noteMarks && typeof noteMarks === 'string')
        checkChoice('noteMarks', noteMarks, Object.keys(NAMED_MARKS));
      for (const note of given || []) {
        if (note) notesOf(draft).push(readOptions(note, NOTE, 'A note'));
      }
    },
    Note: (draft, props, enclosing) => notesOf(draft).push(noteOf(props, enclosing)),
  },
  finish: (draft) => (grid) => withNotes(grid, notesOf(draft)),
  close: (plan, grid) => addNotes(plan, plan.options.numbered ?? grid),
};
