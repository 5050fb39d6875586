import type { Attributes } from '../../core/base/attributes.js';
import type { Tag } from '../../core/base/content.js';
import { createTag, isEmpty, textOf } from '../../core/base/content.js';
import { locate } from '../../core/base/errors.js';
import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid } from '../../core/grid/grid.js';
import { detachedLine, emptySection } from '../../core/grid/grow.js';
import type { Note } from '../../core/grid/model.js';
import { createBox } from '../../core/layout/boxes.js';
import { layOut } from '../../core/layout/lay-out.js';
import type { Plan, PlanRow } from '../../core/layout/plan.js';
import { hashedId, idPrefixOf } from '../../core/passes/ids.js';
import { MARKS } from '../../core/passes/marks.js';
import { withAttributes } from '../../core/passes/pass.js';
import { identityOf } from '../../core/values/value.js';
import type { BoxLocation } from './find-notes.js';
import { findNotes } from './find-notes.js';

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
  const { display } = plan.sheet;
  const sections = plan.sections.map((part) => ({ ...part, rows: [...part.rows] }));
  const locations = findNotes(plan, sections);
  const captionNotes = isEmpty(settings.caption) ? [] : notes.filter((note) => note.onCaption);
  const marked = [...captionNotes, ...(plan.options.ranges ? orderOf(source) : locations.keys())];

  const distinct = new Map<unknown, { number: number; content: unknown }>();
  const numberOf = ({ content }: Note): number =>
    remember(distinct, identityOf(content), () => ({ number: distinct.size + 1, content })).number;
  marked.forEach(numberOf);
  const prefix = `${idPrefixOf(plan) ?? hashedId([settings.caption, notes.map(({ content }) => content)])}-note-`;
  const numbersOf = (own: readonly Note[]): number[] =>
    [...new Set(own.map(numberOf))].sort((a, b) => a - b);
  const markOf = (numbers: number[], style?: object): Tag =>
    createTag('sup', { className: 'spanwise-mark', style }, numbers.join(','));
  const describedBy = (attrs: Attributes | undefined, numbers: number[]): Attributes => ({
    'aria-describedby': [attrs?.['aria-describedby'] ?? [], numbers.map((n) => prefix + n)]
      .flat()
      .join(' '),
  });

  const byLocation = new Map<BoxLocation, Note[]>();
  for (const [note, location] of locations) remember(byLocation, location, () => []).push(note);
  for (const [{ laid, index }, own] of byLocation) {
    const [box, content, numbers] = [laid.boxes[index]!, laid.contents[index], numbersOf(own)];
    const hangs = box.tag === 'td' && /\p{Nd}\P{L}*$/u.test(textOf(content));
    laid.boxes[index] = { ...withAttributes(box, describedBy(box.attrs, numbers)), notes: own };
    laid.contents[index] = [content, markOf(numbers, hangs ? HANGING : undefined)].flat();
  }
  const preamble = plan.preamble.map((tag) => {
    if (tag.tag !== 'caption' || !captionNotes.length) return tag;
    const numbers = numbersOf(captionNotes);
    const attrs = { ...tag.attrs, ...describedBy(tag.attrs, numbers) };
    return createTag('caption', attrs, [tag.content, markOf(numbers)].flat());
  });

  const section = emptySection('foot');
  const colSpan = plan.stub + cols.shown.length;
  const toRow = (content: unknown, id: string | undefined, y: number): PlanRow => ({
    row: { ...detachedLine(`:note ${y}`, section.rows.root), role: 'note' },
    y,
    attrs: { className: 'spanwise-note' },
    labels: undefined,
    boxes: [{ ...createBox(0, { id, colSpan: colSpan > 1 ? colSpan : undefined }), colSpan }],
    contents: [content],
  });
  const show = (content: unknown): unknown => {
    try {
      return display.content(content);
    } catch (error) {
      throw locate(error, 'a note');
    }
  };
  const sources = new Map(
    notes
      .filter(({ row, col, onCaption }) => !(row ?? col ?? onCaption))
      .map(({ content }) => [identityOf(content), content]),
  );
  const rows = [
    ...Array.from(distinct.values(), ({ number, content }) => ({
      // Unlike a mark, this number is part of the text.
      content: [
        createTag('span', { className: 'spanwise-mark' }, `${number}`),
        ' ',
        show(content),
      ].flat(),
      id: prefix + number,
    })),
    ...Array.from(sources.values(), (content) => ({ content: show(content), id: undefined })),
  ].map(({ content, id }, y) => toRow(content, id, y));

  const foot = sections.find(({ tag }) => tag === 'tfoot');
  if (foot) foot.rows.push(...rows);
  else if (rows.length && colSpan) {
    sections.push({ section, tag: 'tfoot', key: 'notes', position: -1, attrs: undefined, rows });
  }
  return { ...plan, sections, preamble };
}
