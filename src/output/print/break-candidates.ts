import { chainOf, isWithin } from '../../core/grid/lines.js';
import type { Line, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { isTitle } from '../../core/layout/scope.js';
import { groupHeadedBy } from '../../features/indent/levels.js';
import type { FullCell, FullLayout, FullRow } from './full-layout.js';

/** A possible page break, before a row or a column. */
export interface BreakCandidate {
  /** The lines on both sides belong on one page. */
  readonly keep: boolean;
  /** A page must start here. */
  readonly forced?: boolean;
  /** How many groups and spans a break would cut. */
  readonly cuts: number;
}

export interface RowBreakCandidate extends BreakCandidate {
  /** The headings that a page starting here repeats first, outermost first. */
  readonly headings: readonly Heading[];
}

/** A row that heads those below it. */
export interface Heading {
  readonly row: FullRow;
  /** The last column of the row's label. The values after it are not repeated. */
  readonly labelEnd: number;
  /** The group whose rows the heading applies to. */
  readonly group: Line;
  /** A heading replaces the previous heading of the same kind and group. */
  readonly kind: 'group' | 'title' | 'columns';
}

const totalledBy = (line: Line): Line | undefined =>
  line.totalOf ?? (line.parent && totalledBy(line.parent));

/** Whether one of two neighbours is a total that covers the other. */
function isTotalled(before: Line, after: Line): boolean {
  const [first, second] = [totalledBy(before), totalledBy(after)];
  return (!!first && isWithin(after, first)) || (!!second && isWithin(before, second));
}

const groupsOf = (line: Line): Line[] => (line.parent ? chainOf(line.parent) : []);
const countShared = (before: Line, after: Line): number =>
  groupsOf(after).filter((group) => isWithin(before, group)).length;

export const headsColumns = ({ box }: FullCell): boolean =>
  box.tag === 'th' && /^col/.test(`${box.attrs?.scope}`);

function headingOf({ plan, stub }: FullLayout, row: FullRow): Heading | undefined {
  const { settings, cols } = plan.sheet.grid;
  const line = row.laid.row;
  const group = groupHeadedBy(line, settings);
  if (group)
    return { row, labelEnd: group.role === 'parent' ? plan.stub : 0, group, kind: 'group' };
  const [first] = cols.shown;
  if (!first || !line.parent) return undefined;
  if (isTitle(plan, row.part.section, line, cellAt(line, first))) {
    return { row, labelEnd: plan.stub, group: line.parent, kind: 'title' };
  }
  return row.cells.some((cell, x) => x >= stub && cell.from === row && headsColumns(cell))
    ? { row, labelEnd: plan.stub - 1, group: line.parent, kind: 'columns' }
    : undefined;
}

/** The break candidate before each row. The groups of the outermost `levels` each start a page. */
export function rowBreakCandidates(layout: FullLayout, levels: number): RowBreakCandidate[] {
  let open: Heading[] = [];
  let hasRecords = false;
  return layout.rows.map((row, y) => {
    const above = layout.rows[y - 1] ?? row;
    const [before, line]: [Row, Row] = [above.laid.row, row.laid.row];
    const own = headingOf(layout, row);
    const isGrandTotal = !!line.totalOf && !line.totalOf.parent;
    // Column headers may have several levels, in consecutive rows.
    const isNextHeaderLevel = own?.kind === 'columns' && open.at(-1)?.row === above;
    const headings = open.filter(
      ({ group, kind }) =>
        isWithin(line, group) &&
        !(kind === own?.kind && group === own.group && !isNextHeaderLevel) &&
        !(kind === 'title' && isGrandTotal),
    );
    open = own ? [...headings, own] : headings;

    // The heading of an outline is also its group's total, but is kept only with the row below it.
    const keep =
      !!line.attachedTo ||
      row.part.tag === 'tfoot' ||
      headings.at(-1)?.row === above ||
      isTotalled(before, line);
    const sameSection = row.part.section === above.part.section;
    const shared = countShared(before, line);
    const depth = Math.max(groupsOf(before).length, groupsOf(line).length);
    const startsGroup =
      !sameSection || depth > shared || own?.kind === 'title' ? shared < levels : false;
    const forced = startsGroup && !keep && hasRecords;
    hasRecords ||= !own;
    const spans = row.cells.filter((cell) => cell.from !== row).length;
    // A detail that is separated from its record repeats the record's label.
    const record: Heading[] =
      line.attachedTo && layout.stub && headings.at(-1)?.row !== above
        ? [{ row: above, labelEnd: layout.stub - 1, group: before, kind: 'group' }]
        : [];
    return {
      keep,
      forced,
      cuts: Number(sameSection) + shared + headings.length + spans,
      headings: record.length ? [...headings, ...record] : headings,
    };
  });
}

/** The break candidate before each column. Those within the stub are never used. */
export function colBreakCandidates({ plan, head, width }: FullLayout): BreakCandidate[] {
  const cols = plan.sheet.grid.cols.shown;
  return Array.from({ length: width }, (_, x) => {
    const [before, col] = [cols[x - plan.stub - 1], cols[x - plan.stub]];
    if (!before || !col) return { keep: true, cuts: 0 };
    const spans = head.filter(({ cells }) => cells[x] === cells[x - 1]).length;
    return { keep: isTotalled(before, col), cuts: countShared(before, col) + spans };
  });
}
