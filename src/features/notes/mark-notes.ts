import type { Attributes } from '../../core/base/attributes.js';
import type { Tag } from '../../core/base/content.js';
import { createTag, hasContent, isEmpty, textOf } from '../../core/base/content.js';
import { locate } from '../../core/base/errors.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { detachedLine, emptySection } from '../../core/grid/grow.js';
import type { Note } from '../../core/grid/model.js';
import { createBox } from '../../core/layout/boxes.js';
import { layOut, SUBTITLE_START } from '../../core/layout/lay-out.js';
import type { Plan, PlanRow } from '../../core/layout/plan.js';
import { hashedId, idPrefixOf } from '../../core/passes/ids.js';
import { MARKS } from '../../core/passes/marks.js';
import { identityOf } from '../../core/values/value.js';
import type { BoxLocation } from './find-notes.js';
import { findNotes } from './find-notes.js';
import { markAt } from './note-marks.js';

/** A mark beside a number has no width, so that the digits stay aligned. */
const HANGING = { display: 'inline-block', width: 0, whiteSpace: 'nowrap' };

/** The notes of the whole table in reading order, so that a range of its rows has the same note numbers. */
const orderOf = perObject((grid: Grid): Note[] => {
  const fullPlan = layOut(grid, { marks: MARKS });
  return [...findNotes(fullPlan, fullPlan.sections).keys()];
});

/** Marks the cells that have notes, and lists the notes in the foot. `source` is the grid before layout. */
export function addNotes(plan: Plan, source: Grid): Plan {
  const { notes, settings, cols } = source;
  if (!notes?.length) return plan;
  const sections = plan.sections.map((part) => ({ ...part, rows: [...part.rows] }));
  const locations = findNotes(plan, sections);
  const captionNotes = isEmpty(settings.caption) ? [] : notes.filter((note) => note.onCaption);
  const marked = [...captionNotes, ...(plan.options.ranges ? orderOf(source) : locations.keys())];

  const distinct = new Map<unknown, readonly [number: number, content: unknown]>();
  const numberOf = ({ content }: Note): number =>
    remember(distinct, identityOf(content), () => [distinct.size + 1, content] as const)[0];
  marked.forEach(numberOf);
  const prefix = `${idPrefixOf(plan) ?? hashedId([plan.preamble, notes.map(({ content }) => content)])}-note-`;
  /** The attributes of an element that has notes, and its mark. */
  const markOf = (own: readonly Note[], attrs?: Attributes, style?: object): [Attributes, Tag] => {
    const numbers = [...new Set(own.map(numberOf))].sort((a, b) => a - b);
    const ids = [attrs?.['aria-describedby'] ?? [], numbers.map((number) => prefix + number)];
    const text = numbers.map((number) => markAt(number, settings)).join();
    return [
      { ...attrs, 'aria-describedby': ids.flat().join(' ') },
      createTag('sup', { className: 'spanwise-mark', style }, text),
    ];
  };

  const byLocation = new Map<BoxLocation, Note[]>();
  for (const [note, location] of locations) remember(byLocation, location, () => []).push(note);
  for (const [{ laid, index }, own] of byLocation) {
    const [box, content] = [laid.boxes[index]!, laid.contents[index]];
    const hangs = box.tag === 'td' && /\p{Nd}\P{L}*$/u.test(textOf(content));
    const [attrs, mark] = markOf(own, box.attrs, hangs ? HANGING : undefined);
    laid.boxes[index] = { ...box, attrs, printed: undefined, notes: own };
    laid.contents[index] = [content, mark].flat();
  }
  const preamble = plan.preamble.map((tag) => {
    if (tag.tag !== 'caption' || !captionNotes.length) return tag;
    const [attrs, mark] = markOf(captionNotes, tag.attrs);
    const at = hasContent(settings.subtitle) ? SUBTITLE_START : Infinity;
    return createTag('caption', attrs, [tag.content].flat().toSpliced(at, 0, mark));
  });

  const section = emptySection('foot');
  const colSpan = plan.stub + cols.shown.length;
  const sources = new Map(
    notes
      .filter(({ row, col, onCaption }) => !(row ?? col ?? onCaption))
      .map(({ content }) => [identityOf(content), [0, content] as const]),
  );
  const rows = [...distinct.values(), ...sources.values()].map(([number, content], y): PlanRow => {
    const id = number ? prefix + number : undefined;
    // Unlike the mark in a cell, this one is part of the text.
    const mark = id && createTag('span', { className: 'spanwise-mark' }, markAt(number, settings));
    try {
      return {
        row: { ...detachedLine(`:note ${y}`, section.rows.root), role: 'note' },
        y,
        attrs: { className: 'spanwise-note' },
        labels: undefined,
        boxes: [{ ...createBox(0, { id, colSpan: colSpan > 1 ? colSpan : undefined }), colSpan }],
        contents: [plan.sheet.display.content(mark ? [mark, ' ', content].flat() : content)],
      };
    } catch (error) {
      throw locate(error, 'a note');
    }
  });

  const foot = sections.find(({ tag }) => tag === 'tfoot');
  if (foot) foot.rows.push(...rows);
  else if (rows.length && colSpan) {
    sections.push({ section, tag: 'tfoot', key: 'notes', position: -1, attrs: undefined, rows });
  }
  return { ...plan, sections, preamble };
}
