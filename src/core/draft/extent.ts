import { isEmpty } from '../base/content.js';
import { fail, quote } from '../base/errors.js';
import type { Name } from '../base/names.js';
import { toPath } from '../base/names.js';
import { describeSlot, unknownName } from '../grid/describe.js';
import { findLine, rootOf } from '../grid/lines.js';
import type { Line } from '../grid/model.js';
import type { CellDraft } from './cell-draft.js';
import type { SectionDraft } from './section-draft.js';

/** How many rows or columns a cell covers: those of its address, a count, or all through a name. */
export function extentOf(
  section: SectionDraft,
  cell: CellDraft,
  axis: 'row' | 'col',
  axisLength: number,
): number {
  const { [axis]: line, options } = cell;
  if (!options) return line.size;
  const span = options[`${axis}Span`] ?? options[`${axis}span`] ?? undefined;
  const through = options[`${axis}Through`];
  const what = axis === 'row' ? axis : 'column';
  const place = (): string => describeSlot(section, cell.row, cell.col);
  const refuse = (problem: string): never =>
    fail('invalid-span', `At ${place()}: ${axis}${problem}`);

  if (!isEmpty(through)) {
    if (span !== undefined) refuse(`Through cannot go with ${axis}Span.`);
    const end =
      findEnd(line, options[axis] ?? '', through) ??
      unknownName(what, through, [rootOf(line)], place());
    const size = end.index + end.size - line.index;
    // A cell that starts at a group covers all of it, even if the end lies within.
    return size > 0
      ? Math.max(size, line.size)
      : refuse(`Through=${JSON.stringify(through)} comes before it. Swap the two.`);
  }
  if (span === undefined) return line.size;
  const size = Number(span);
  const most = axisLength - line.index;
  return Number.isInteger(size) && size > 0 && size <= most
    ? size
    : refuse(
        `Span=${quote(span)} must be a whole number from 1 to ${most}, or it leaves its section. Shorten it, or declare more ${what}s.`,
      );
}

/** Looks for `end` in the group that `start`, the name of `line`, is relative to, and then in the groups around it. */
function findEnd(line: Line, start: Name, end: Name): Line | undefined {
  let found: Line | undefined;
  // Each segment of `start` is one level below the group that it is relative to.
  let skipped = toPath(start).length;
  for (let at = line.parent; at; at = at.parent) if (--skipped < 1) found ??= findLine(at, end);
  return found ?? findLine(rootOf(line), end);
}
