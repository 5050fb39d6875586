// A calculated line is a member without records, beside the keys of its field in each outer group. Inner fields
// split it as they split those keys. `evaluator.ts` computes its values.

import { fail, locate, quote } from '../../core/base/errors.js';
import { addLine, setChildren } from '../../core/grid/grow.js';
import { childNamed, childrenOf } from '../../core/grid/lines.js';
import type { Line } from '../../core/grid/model.js';
import type { Display } from '../../core/values/display.js';
import { listedOf } from '../../features/calculations/calculation.js';
import { addGroupLines, inKeyOrder } from '../../features/records/group-lines.js';
import type { Grouping } from '../../features/records/groups.js';
import { childGroupsOf } from '../../features/records/groups.js';
import type { PivotGrouper } from './fields.js';
import { KeyNames } from './key-names.js';
import type { LineCalculation, Member } from './members.js';
import { addMember, identityOfMember, membersToSplit } from './members.js';
import { sortNodes } from './node-groups.js';
import type { Position, Siblings } from './siblings.js';
import { keySiblings, nodeSiblings } from './siblings.js';

const CLASS = { className: 'spanwise-calculated' };
/** Added to the solve order of a line with `last`. It is more than a pivot can have fields. */
const LAST = 1000;

/** Adds the calculated lines of an axis whose keys have their lines. `firstOrder` is its first field's solve order. */
export function addCalculatedLines(
  { top, groupers }: Grouping,
  firstOrder: number,
  display: Display,
): void {
  const fields: readonly PivotGrouper[] = groupers;
  const end = fields.findLastIndex(({ calculations }) => calculations) + 1;
  let parents: Member[] = [top];
  fields.slice(0, end).forEach((field, depth) => {
    if (field.calculations) {
      const names = new KeyNames(
        field,
        parents.flatMap(childGroupsOf).map(({ line }) => line!.name),
      );
      for (const parent of parents.filter(({ children }) => children)) {
        addToGroup(parent, field, names, firstOrder + depth, display);
      }
    }
    parents = parents.flatMap(membersToSplit);
  });
}

function addToGroup(
  parent: Member,
  field: PivotGrouper,
  names: KeyNames,
  solveOrder: number,
  display: Display,
): void {
  const keys = inKeyOrder(childGroupsOf(parent), field.order, display.locale);
  const listed = listedOf(keys.map(({ line }) => line!.name));
  const siblings: Siblings = field.hierarchy
    ? nodeSiblings(parent, field.hierarchy, names)
    : keySiblings(parent, keys, names, display.locale);
  const added = new Map<unknown, Member>();
  const previousLines = new Map<Line, Line | undefined>();
  const findInput = (name: string): Member | undefined => added.get(name) ?? siblings.find(name);

  const positionOf = ({ name, after }: LineCalculation): Position => {
    const earlier = added.get(after);
    if (earlier) return { parent: earlier.calculated!.shownIn, previous: earlier.line };
    if (after === undefined) return { parent, previous: childrenOf(parent.line!).at(-1) };
    try {
      return siblings.positionAfter(after);
    } catch (error) {
      throw locate(error, `the after of ${quote(name)}`);
    }
  };

  for (const calculation of field.calculations!) {
    const { name, label, after, last } = calculation;
    const position = positionOf(calculation);
    if (Object.hasOwn(listed, name) || childNamed(position.parent.line!, name)) {
      fail(
        'duplicate-name',
        `The calculated line ${quote(name)} has the name of a key. Rename it, and give it a label.`,
      );
    }
    const line = Object.assign(addLine(position.parent.line!, name), {
      label,
      data: name,
      pinned: true,
      attrs: CLASS,
      labelAttrs: CLASS,
    });
    moveLine(line, position.previous, previousLines);
    if (after !== undefined) previousLines.set(line, position.previous);

    const calculated = {
      calculation,
      solveOrder: solveOrder + (last ? LAST : 0),
      findInput,
      shownIn: position.parent,
      keys: listed,
    };
    const member = addMember(parent, field, { key: null, identity: calculation, calculated });
    added.set(name, member);
    // Inner fields do not split the totals of a tree's nodes, so there is nothing to split a line from them by.
    if (!field.hierarchy) for (const key of keys) copyMembers(key, member);
    sortNodes(member);
    addGroupLines(line, member, display);
  }
}

/** Gives `to` a member without records for each member below `from` that it lacks. */
function copyMembers(from: Member, to: Member): void {
  for (const child of childGroupsOf(from)) {
    copyMembers(
      child,
      to.children?.get(identityOfMember(child)) ?? addMember(to, child.grouper!, child),
    );
  }
}

/** Moves a line after `previous`, and after the lines that were put there before. Those are in `previousLines`. */
function moveLine(
  line: Line,
  previous: Line | undefined,
  previousLines: ReadonlyMap<Line, Line | undefined>,
): void {
  const follows = (other: Line | undefined): boolean =>
    !!other &&
    previousLines.has(other) &&
    (previousLines.get(other) === previous || follows(previousLines.get(other)));
  const lines = childrenOf(line.parent!).slice(0, -1);
  let at = previous ? lines.indexOf(previous) + 1 : 0;
  while (follows(lines[at])) at++;
  setChildren(line.parent!, lines.toSpliced(at, 0, line));
}
