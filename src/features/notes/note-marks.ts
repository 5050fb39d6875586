import type { Settings } from '../../core/grid/grid.js';

export type NoteMarks = 'numbers' | 'letters' | 'symbols' | readonly string[];

export const NAMED_MARKS: Readonly<Record<string, string>> = {
  numbers: '',
  letters: 'abcdefghijklmnopqrstuvwxyz',
  symbols: '*†‡§',
};

/** The mark of a note, whose `number` counts from 1. Marks that run out start again doubled, as in print. */
export function markAt(number: number, { noteMarks }: Settings): string {
  const marks = Array.isArray(noteMarks) ? noteMarks : NAMED_MARKS[noteMarks as string];
  return marks?.length
    ? `${marks[(number - 1) % marks.length]}`.repeat(Math.ceil(number / marks.length))
    : `${number}`;
}
