import { addUniqueLine } from '../../../core/grid/grow.js';
import type { Line, Writable } from '../../../core/grid/model.js';
import type { Display } from '../../../core/values/display.js';
import type { Aggregation } from '../../../data/cube/aggregation.js';
import type { KeyPath } from '../../../data/cube/keys.js';
import { pathOfMember } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { PivotGrouper } from '../../../data/pivots/fields.js';
import type { Member } from '../../../data/pivots/members.js';
import { isInnerNode } from '../../../data/pivots/members.js';
import { labelOfKey, nameOfKey } from '../../../features/records/group-lines.js';
import type { Grouping } from '../../../features/records/groups.js';
import type { TotalsOptions } from '../../../features/totals/total-rows.js';
import { addTotalLine, totalLabelOf } from '../../../features/totals/total-rows.js';
import type { AxisState } from '../state/axis-state.js';
import type { MemberOrder } from './member-order.js';
import { shownMembers } from './member-order.js';

/** What a row or a column of the table stands for. */
export type LineSubject =
  /** `isOpen` is set on the line with the label of a group that can be opened. */
  | { readonly member: Member; readonly isOpen?: boolean }
  /** The members of a field that a limit has left out of one group. */
  | { readonly more: Dimension; readonly group: KeyPath };

export interface LinesOptions extends TotalsOptions {
  readonly display: Display;
  readonly byValue?: MemberOrder['byValue'];
  limitOf(dimension: Dimension): number;
  moreLabel(shown: number, count: number): string;
}

/** Makes the lines of the members that are shown on one axis, and knows what each stands for. */
export class AxisLines {
  readonly subjects = new Map<Line, LineSubject>();
  readonly #state: AxisState;
  readonly #grouping: Grouping;
  readonly #aggregation: Aggregation;
  readonly #options: LinesOptions;

  constructor(
    state: AxisState,
    grouping: Grouping,
    aggregation: Aggregation,
    options: LinesOptions,
  ) {
    this.#state = state;
    this.#grouping = grouping;
    this.#aggregation = aggregation;
    this.#options = options;
  }

  /** Adds the lines of a group's members below `parent`, and those within the open ones. */
  addMembers(parent: Line, group: Member = this.#grouping.top): void {
    const first: Member | undefined = group.children?.values().next().value;
    if (!first) return;
    const { display, byValue, limitOf, moreLabel } = this.#options;
    const dimension = this.#state.dimensions[this.#grouping.groupers.indexOf(first.grouper!)]!;
    const order = { locale: display.locale, labels: this.#state.orderOf(dimension), byValue };
    // A truncated list keeps the server's order, since that order decided which members are in it.
    const part = this.#aggregation.truncatedListOf?.(group);
    const [members, omitted] = part
      ? [part.members, part.count - part.members.length]
      : shownMembers(group, order, limitOf(dimension));
    for (const member of members) this.#addMember(parent, member);
    if (!omitted) return;
    const line = addUniqueLine(parent, 'more');
    line.label = moreLabel(members.length, members.length + omitted);
    line.attrs = { className: 'spanwise-rest' };
    this.subjects.set(line, { more: dimension, group: pathOfMember(group) });
  }

  /** Adds the total of a group's line, or of the whole axis below the root of any section. */
  addTotal(group: Line, member: Member = this.#grouping.top): Writable<Line> {
    const line = Object.assign(addTotalLine(group), {
      label: totalLabelOf(group, this.#options),
      role: group.role,
    });
    this.subjects.set(line, { member });
    return line;
  }

  #addMember(parent: Line, member: Member): void {
    const path = pathOfMember(member);
    const own = member.calculated ? member.line : member.preset;
    const { name, label, data, attrs, labelAttrs }: Partial<Line> = own ?? {
      name: nameOfKey(path.at(-1)),
      label: labelOfKey(member, this.#options.display),
      data: path.at(-1),
    };
    const role = member.calculated ? 'calculated' : parent.role;
    const line = Object.assign(addUniqueLine(parent, name!), {
      label,
      data,
      attrs,
      labelAttrs,
      role,
    });
    const field: PivotGrouper = member.grouper!;
    // The inputs of a line in a tree are totals, which no inner field splits.
    const canOpen = this.#state.canOpen(path) && !(member.calculated && field.hierarchy);
    const isOpen = canOpen ? this.#state.isOpen(path) : undefined;
    this.subjects.set(line, { member, isOpen });
    if (isOpen) this.addMembers(line, member);
    const hasTotal = isInnerNode(member)
      ? field.nodeTotals
      : (field.subtotals ?? this.#options.subtotals);
    if (line.children && hasTotal) this.addTotal(line, member);
  }
}
