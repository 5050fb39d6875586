import { fail, quote } from '../../core/base/errors.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Line, Writable } from '../../core/grid/model.js';
import type { Display } from '../../core/values/display.js';
import { addGroupLines } from '../../features/records/group-lines.js';
import type { Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import type { TotalsOptions } from '../../features/totals/total-rows.js';
import { addTotalLine, totalLabelOf } from '../../features/totals/total-rows.js';
import { addCalculatedLines } from './calculated-lines.js';
import type { BoundMeasure } from './evaluator.js';
import type { PivotGrouper } from './fields.js';
import type { Member } from './members.js';
import { isInnerNode } from './members.js';
import { spansSeries } from './series.js';
import { Slices } from './slices.js';

/** The rows or the columns of a pivot: makes their lines, and knows the member and the measure of each. */
export class PivotAxis {
  readonly grouping: Grouping;
  readonly unfiltered: Slices;
  readonly #root: Line;
  readonly #labels: TotalsOptions;
  readonly #members = new Map<Line, Member>();
  readonly #measures = new Map<Line, BoundMeasure>();

  /** Adds the lines of the members below `root`, with their subtotals. `solveOrder` is that of the first field. */
  constructor(root: Line, grouping: Grouping, solveOrder: number, display: Display) {
    this.grouping = grouping;
    this.unfiltered = new Slices(grouping);
    this.#root = root;
    this.#labels = display.settings;
    addGroupLines(root, grouping.top, display);
    addCalculatedLines(grouping, solveOrder, display);
    this.#visit(grouping.top, false);
  }

  #visit(member: Member, inCalculated: boolean): void {
    const line: Writable<Line> = member.line!;
    const isCalculated = inCalculated || !!member.calculated;
    if (isCalculated) line.role = 'calculated';
    this.#members.set(line, member);
    if (!member.children) return;
    for (const child of childGroupsOf(member)) this.#visit(child, isCalculated);
    const field: PivotGrouper | undefined = member.grouper;
    if (isInnerNode(member) ? field!.nodeTotals : field?.subtotals) this.addTotal(line);
  }

  /** Adds the total of a group's line, or of the whole axis below the root of any section. */
  addTotal(group: Line): void {
    const line = Object.assign(addTotalLine(group), {
      label: totalLabelOf(group, this.#labels),
      role: group.role,
    });
    this.#members.set(line, this.memberOf(group));
  }

  /** Gives an axis without fields one line for all records. */
  addSingleLine(isLabelled: boolean): void {
    const label = isLabelled ? totalLabelOf(this.#root, this.#labels) : undefined;
    this.#members.set(
      Object.assign(addUniqueLine(this.#root, 'total'), { label }),
      this.grouping.top,
    );
  }

  /** Adds a line for each measure below each leaf of `root`. With a single measure, the leaf itself is used. */
  addMeasures(root: Line, measures: readonly BoundMeasure[]): void {
    for (const key of this.grouping.groupers.length ? leavesOf(root) : [root]) {
      for (const measure of measures) {
        const line = measures.length > 1 || key === root ? addUniqueLine(key, measure.name) : key;
        this.#measures.set(line, measure);
        const { name, format, excelFormat } = measure;
        Object.assign(line, { measure: name }, excelFormat && { format, excelFormat });
        if (line === key) continue;
        Object.assign(line, {
          label: measure.label,
          totalOf: key.totalOf,
          role: key.role,
          pinned: true,
        });
        this.#members.set(line, this.memberOf(key));
      }
    }
  }

  /**
   * A series along this axis shows only in the totals of its field. Its other lines are hidden rather than left
   * out, since a filter removes a key from a measure by removing that line.
   */
  placeSeries(measure: BoundMeasure): void {
    const { series } = measure;
    if (series?.axis !== this.grouping) return;
    const lines = [...this.#members].filter(([line]) => !line.children);
    if (!lines.some(([, member]) => spansSeries(member, series))) {
      fail(
        'invalid-option',
        `The series ${quote(measure.name)} shows in the total of its field, and there is none. Add totals, or subtotals for an inner field.`,
      );
    }
    for (const [line, member] of lines) {
      if (this.#measures.get(line) === measure && !spansSeries(member, series))
        Object.assign(line, { hidden: true });
    }
  }

  /** The member that a line shows or totals. */
  memberOf(line: Line): Member {
    return this.#members.get(line) ?? this.grouping.top;
  }

  /** Undefined on the axis that does not hold the measures. */
  measureOf(line: Line): BoundMeasure | undefined {
    return this.#measures.get(line);
  }

  /** The innermost members among some leaves. One counts for a measure only if that measure's line is there. */
  membersIn(leaves: readonly Line[], measure: BoundMeasure | undefined): Member[] {
    const members: Member[] = [];
    for (const line of leaves) {
      const member = line.totalOf ? undefined : this.#members.get(line);
      const isOfMeasure = !measure || (this.#measures.get(line) ?? measure) === measure;
      if (member && isOfMeasure && !member.children) members.push(member);
    }
    return members;
  }

  /** The slices for a measure, when filters have left these leaves. */
  slicesIn(leaves: readonly Line[], measure: BoundMeasure): Slices {
    // Filters only remove leaves, so the count tells whether any has run.
    const count = leaves.reduce((sum, line) => sum + Number(line.role !== 'heading'), 0);
    return count === this.#root.size
      ? this.unfiltered
      : this.unfiltered.narrowedTo(this.membersIn(leaves, measure));
  }
}
