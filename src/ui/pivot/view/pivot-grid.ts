// Builds the Grid of a layout. It has lines only for the members that are shown, and its rows ask the evaluator for
// their values as they are rendered, so a cell outside the viewport costs nothing.

import { locate } from '../../../core/base/errors.js';
import { checkSlots } from '../../../core/base/limits.js';
import type { SectionDraft } from '../../../core/draft/section-draft.js';
import { describeSlot } from '../../../core/grid/describe.js';
import type { Grid } from '../../../core/grid/grid.js';
import { addUniqueLine } from '../../../core/grid/grow.js';
import { leavesOf } from '../../../core/grid/lines.js';
import type { Col, Line, Row, Writable } from '../../../core/grid/model.js';
import { readAxisChoice } from '../../../data/axis-choice.js';
import type { Aggregation } from '../../../data/cube/aggregation.js';
import { idOfPath, pathOfMember } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { calculatedFormatOf } from '../../../data/pivots/cross-table.js';
import type { Member } from '../../../data/pivots/members.js';
import { startDraft } from '../../../data/start-draft.js';
import { blankIfUnknown } from '../../../features/calculations/calculation.js';
import { childGroupsOf } from '../../../features/records/groups.js';
import type { PivotGridOptions } from '../api/options.js';
import type { PivotWords } from '../api/words.js';
import type { PivotLayout, ShownValue } from '../state/layout.js';
import type { LineSubject } from './axis-lines.js';
import { AxisLines } from './axis-lines.js';
import type { Evaluation } from './evaluation.js';
import { titleOfFields, titleOfValue } from './labels.js';

/** A table of a layout, with what its lines stand for. */
export interface PivotGrid {
  readonly grid: Grid;
  readonly rows: ReadonlyMap<Line, LineSubject>;
  readonly cols: ReadonlyMap<Line, LineSubject>;
  /** The value of each innermost column. */
  readonly values: ReadonlyMap<Line, ShownValue>;
}

export interface GridInput {
  readonly layout: PivotLayout;
  readonly aggregation: Aggregation;
  readonly evaluation: Evaluation;
  readonly options: PivotGridOptions;
  readonly words: PivotWords;
  limitOf(dimension: Dimension): number;
}

export const memberOfLine = (
  subjects: ReadonlyMap<Line, LineSubject>,
  line: Line,
): Member | undefined => {
  const subject = subjects.get(line);
  return subject && 'member' in subject ? subject.member : undefined;
};

/** Finds a member by its path. In a tree, the nodes of several depths have paths of one length. */
export function findMember(group: Member, id: string): Member | undefined {
  const own = idOfPath(pathOfMember(group));
  if (own === id) return group;
  if (group.parent && !group.node && !id.startsWith(`${own},`)) return undefined;
  for (const child of childGroupsOf(group)) {
    const found = findMember(child, id);
    if (found) return found;
  }
  return undefined;
}

/** Gives each row member its value in the sorted column. Undefined if no record has that column. */
function sortValues({ layout: { sort, values }, aggregation, evaluation }: GridInput) {
  const member = sort && findMember(aggregation.axes[1].top, idOfPath(sort.col));
  if (!member) return undefined;
  const { evaluator, measures } = evaluation;
  const [measure, col] = [measures[values.indexOf(sort.value)]!, evaluator.cols.of(member)];
  return {
    direction: sort.direction,
    valueOf: (row: Member) => evaluator.value(measure, evaluator.rows.of(row), col),
  };
}

export function toPivotGrid(input: GridInput): PivotGrid {
  const { layout, aggregation, options, words, limitOf } = input;
  const { axes, display } = layout;
  const settings = {
    totalLabel: words.total,
    subtotalLabel: words.subtotal,
    subtotals: true,
    ...options,
  };
  const corner = titleOfFields(axes[0].dimensions) || undefined;
  const draft = startDraft(
    'PivotTable',
    { outline: true, corner, empty: words.noData, ...settings, sortGroups: true },
    { totals: 'boolean or object' },
  );
  // The names in rules and notes are those of one arrangement, and the reader may choose another.
  draft.options.fromRecords = true;
  const totals = readAxisChoice(options.totals ?? true, 'totals');
  const shared = { ...settings, display, limitOf, moreLabel: words.showMore.bind(words) };
  const rows = new AxisLines(axes[0], aggregation.axes[0], aggregation, {
    ...shared,
    byValue: sortValues(input),
  });
  const cols = new AxisLines(axes[1], aggregation.axes[1], aggregation, shared);

  const body = draft.section();
  const [hasRowFields, hasColFields] = axes.map(({ dimensions }) => dimensions.length > 0);
  rows.addMembers(body.rows.root);
  cols.addMembers(draft.cols.root);
  // An axis without fields has one line for all records.
  if (!hasRowFields && aggregation.hasRecords) rows.addTotal(body.rows.root);
  if (hasColFields && totals.col) cols.addTotal(draft.cols.root);
  const foot =
    hasRowFields && totals.row && aggregation.hasRecords ? draft.section('foot') : undefined;
  if (foot) rows.addTotal(foot.rows.root);

  const values = addValueColumns(
    hasColFields ? leavesOf<Col>(draft.cols.root) : [draft.cols.root],
    cols.subjects,
    input,
  );
  for (const section of foot ? [body, foot] : [body])
    fill(section, rows.subjects, cols.subjects, values, input);
  return { grid: draft.finish(), rows: rows.subjects, cols: cols.subjects, values };
}

/** The theme tells a column of numbers by its first rows, and in a sparse pivot those may all be empty. */
const NUMERIC_COLUMN = {
  attrs: { className: 'spanwise-number' },
  labelAttrs: { className: 'spanwise-number' },
};

/** Adds a labelled column for each value below each of `groups`, also if there is only one value. */
function addValueColumns(
  groups: readonly Col[],
  subjects: Map<Line, LineSubject>,
  { layout, aggregation, evaluation, words }: GridInput,
): Map<Col, ShownValue> {
  const values = new Map<Col, ShownValue>();
  for (const group of groups) {
    const member = group.parent ? memberOfLine(subjects, group) : aggregation.axes[1].top;
    if (!member) continue;
    layout.values.forEach((value, at) => {
      const { name, format, excelFormat, givesAmounts } = evaluation.measures[at]!;
      const col = Object.assign(addUniqueLine(group, value.measure.name), {
        label: titleOfValue(value, words),
        totalOf: group.totalOf,
        role: group.role,
        measure: name,
        format,
        excelFormat,
        holdsAmounts: givesAmounts,
        ...(typeof value.measure.spec.aggregate !== 'function' && NUMERIC_COLUMN),
      });
      subjects.set(col, { member });
      values.set(col, value);
    });
  }
  return values;
}

function fill(
  section: SectionDraft,
  rows: ReadonlyMap<Line, LineSubject>,
  cols: ReadonlyMap<Line, LineSubject>,
  values: ReadonlyMap<Col, ShownValue>,
  { layout, evaluation: { evaluator, measures } }: GridInput,
): void {
  const leaves: Writable<Row>[] = leavesOf<Row>(section.rows.root);
  checkSlots(leaves.length, values.size);
  const columns = new Map(
    Array.from(values, ([col, value]) => [
      col,
      {
        measure: measures[layout.values.indexOf(value)]!,
        slice: evaluator.cols.of(memberOfLine(cols, col)!),
      },
    ]),
  );
  const source = {
    read(row: Row, col: Col): unknown {
      const column = columns.get(col);
      try {
        const slice = evaluator.rows.of(memberOfLine(rows, row)!);
        return column && blankIfUnknown(evaluator.value(column.measure, slice, column.slice));
      } catch (error) {
        throw locate(error, describeSlot(section, row, col));
      }
    },
  };
  const calculatedCols = [...columns.keys()].filter(({ role }) => role === 'calculated');
  for (const row of leaves) {
    const member = memberOfLine(rows, row);
    if (!member) continue;
    row.source = source;
    for (const col of row.role === 'calculated' ? columns.keys() : calculatedCols) {
      const { measure, slice } = columns.get(col)!;
      const format = calculatedFormatOf(measure, evaluator.rows.of(member), slice);
      section.cells.push({ row, col, format, fromSource: true });
    }
  }
}
