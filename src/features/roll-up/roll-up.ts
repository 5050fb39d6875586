// Rolling up shows at each inner node of a hierarchy the totals of its whole subtree. They are aggregated from the
// values of the node and its descendants, never from the totals of its children, so a mean is a true mean.

import { fail } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { perObject } from '../../core/base/per-object.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { isBody } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { totals } from '../totals/totals.js';
import { addSubtotalRow, moveOwnCells } from './nested-rows.js';
import { rollUpParent } from './parent-records.js';

export interface RollUpOptions {
  /** Shows each column's `total` over the subtree of each parent record, and of each `Row` with nested rows. */
  rollUp?: boolean;
}

const OPTIONS: Kinds<RollUpOptions> = { rollUp: 'boolean' };

const sectionsThatRollUp = perObject((_: Draft) => new Map<SectionDraft, unknown>());

/** The totals of subtrees, for records with children and for nested rows. */
export const rollUp: FeatureDefinition<'rollUp' | 'totals'> = {
  name: 'rollUp',
  needs: [totals],
  options: { settings: OPTIONS, section: OPTIONS },
  read: {
    section: (draft, options, _, section) => sectionsThatRollUp(draft).set(section, options.rollUp),
  },
  finish(draft) {
    const steps = draft.sections.filter(isBody).flatMap((section) => rollUpSection(draft, section));
    // The totals take the slots that are still free once all cells are placed.
    return (grid) => {
      for (const step of steps) step();
      return grid;
    };
  },
};

/** Adds the rows that a section needs. Returns the steps that fill in their totals. */
function rollUpSection(draft: Draft, section: SectionDraft): (() => void)[] {
  const { options } = draft;
  const isOn = sectionsThatRollUp(draft).get(section) ?? options.rollUp;
  if (!isOn && !options.subtotals && !options.isTree) return [];
  const cols = leavesOf<Col>(draft.cols.root);
  const totalled = cols.filter(({ total, compute }) => total && (total.aggregate || compute));
  const grouped = new Set(section.groups);
  const nested = new Set<Row>();
  const steps: (() => void)[] = [];

  const visit = (group: Row): void => {
    // Not `childrenOf`, which would make a row for each record of a run.
    const children = [...group.children!.values()];
    for (const child of children) if (child.children && !child.totalOf) visit(child);
    const record = children.find((child) => child.heads);
    const rollsUp = record?.source?.options?.rollUp ?? isOn;
    if (rollsUp && !totalled.length) {
      fail(
        'invalid-option',
        'rollUp shows the totals of columns, and none has one. Give a column a total.',
      );
    }
    if (!totalled.length || !group.parent || grouped.has(group)) return;
    if (rollsUp && group.role === 'parent') steps.push(() => rollUpParent(record!, totalled));
    else if (!record && (rollsUp || options.subtotals)) nested.add(group);
  };
  visit(section.rows.root);
  if (isOn) moveOwnCells(draft, section, nested);
  return [...steps, ...Array.from(nested, (group) => addSubtotalRow(group, cols, options))];
}
