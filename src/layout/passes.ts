import { type Attributes, mergeAttributes } from '../grid/attributes.js';
import type { Section } from '../grid/grid.js';
import type { Box, Plan, PlanRow } from './types.js';

/** A plan whose rows go through `edit` as they are read. */
export function editRows(plan: Plan, edit: (row: PlanRow, section: Section) => void): Plan {
  function* edited(rows: Iterable<PlanRow>, section: Section): Iterable<PlanRow> {
    for (const row of rows) {
      edit(row, section);
      yield row;
    }
  }
  return {
    ...plan,
    sections: plan.sections.map((part) => ({ ...part, rows: edited(part.rows, part.section) })),
  };
}

/** A copy, since a box may be shared. */
export function withAttributes(box: Box, attrs: Attributes | undefined): Box {
  return attrs ? { ...box, attrs: mergeAttributes(box.attrs, attrs), printed: undefined } : box;
}
