import { chainOf, isWithin } from '../../core/grid/lines.js';
import type { Line, Row } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import { isTitle } from '../../core/layout/scope.js';
import { groupHeadedBy } from '../../features/indent/levels.js';
import type { FullCell, FullLayout, FullRow } from './full-layout.js';

/** The place before a row or a column, as a place to start a page. */
export interface BreakCandidate {
  /** The lines on both sides belong on one page. */
  readonly keep: boolean;
  /** A page must start here. */
  readonly forced?: boolean;
  /** How many groups and spans a break would cut. */
  readonly cuts: number;
}

export interface RowBreakCandidate extends BreakCandidate {
  /** What a page that starts here repeats first, outermost first. */
  readonly headings: readonly Heading[];
}

/** A row that heads those below it. */
export interface Heading {
  readonly row: FullRow;
  /** The last column that holds its label. Its values come after that, and are not repeated. */
  readonly labelEnd: number;
  /** It heads the rows that lie in this group. */
  readonly group: Line;
  /** A heading ends the one of its kind and group before it. */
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
  return row.pieces.some((piece, x) => x >= stub && piece.from === row && headsColumns(piece))
    ? { row, labelEnd: plan.stub - 1, group: line.parent, kind: 'columns' }
    : undefined;
}

/** The joint before each row. The groups of the outermost `levels` each start a page. */
export function rowBreakCandidates(whole: FullLayout, levels: number): RowBreakCandidate[] {
  let open: Heading[] = [];
  let hasRecords = false;
  return whole.rows.map((row, y) => {
    const above = whole.rows[y - 1] ?? row;
    const [before, line]: [Row, Row] = [above.laid.row, row.laid.row];
    const own = headingOf(whole, row);
    const isGrandTotal = !!line.totalOf && !line.totalOf.parent;
    // Headers of columns may have several levels, in rows that follow each other.
    const isLevel = own?.kind === 'columns' && open.at(-1)?.row === above;
    const headings = open.filter(
      ({ group, kind }) =>
        isWithin(line, group) &&
        !(kind === own?.kind && group === own.group && !isLevel) &&
        !(kind === 'title' && isGrandTotal),
    );
    open = own ? [...headings, own] : headings;

    // The heading of an outline is its group's total too, but is held only to the row below it.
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
    const spans = row.pieces.filter((piece) => piece.from !== row).length;
    // A detail that could not stay with its record says whose it is.
    const record: Heading[] =
      line.attachedTo && whole.stub && headings.at(-1)?.row !== above
        ? [{ row: above, labelEnd: whole.stub - 1, group: before, kind: 'group' }]
        : [];
    return {
      keep,
      forced,
      cuts: Number(sameSection) + shared + headings.length + spans,
      headings: record.length ? [...headings, ...record] : headings,
    };
  });
}

/** The joint before each column. Those of the stub are never looked at. */
export function colBreakCandidates({ plan, head, width }: FullLayout): BreakCandidate[] {
  const cols = plan.sheet.grid.cols.shown;
  return Array.from({ length: width }, (_, x) => {
    const [before, col] = [cols[x - plan.stub - 1], cols[x - plan.stub]];
    if (!before || !col) return { keep: true, cuts: 0 };
    const spans = head.filter(({ pieces }) => pieces[x] === pieces[x - 1]).length;
    return { keep: isTotalled(before, col), cuts: countShared(before, col) + spans };
  });
}
