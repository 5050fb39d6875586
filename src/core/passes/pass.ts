import type { Attributes } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import type { Section } from '../grid/model.js';
import type { Box, Plan, PlanRow, PlanSection } from '../layout/plan.js';

/**
 * A step between layout and the emitters, which may change attributes and content but no span. A pass is
 * called once per table, and the editor that it returns gets the rows of each section in turn.
 */
export type Pass = (plan: Plan) => RowsEditor | undefined;

export type RowsEditor = (rows: Iterable<PlanRow>, part: PlanSection) => Iterable<PlanRow>;

export function applyPasses(plan: Plan, passes: readonly (Pass | false | undefined)[]): Plan {
  const editors = passes.flatMap((pass) => (pass ? (pass(plan) ?? []) : []));
  const sections = plan.sections.map((part) => ({
    ...part,
    rows: editors.reduce((rows, edit) => edit(rows, part), part.rows),
  }));
  return { ...plan, sections };
}

/**
 * Edits each row lazily. A generator function that is created per table would keep that table alive until a
 * full garbage collection, so all passes share this function.
 */
export function* editRows(
  rows: Iterable<PlanRow>,
  edit: (row: PlanRow) => void,
): Iterable<PlanRow> {
  for (const row of rows) {
    edit(row);
    yield row;
  }
}

/** An editor that needs to know only each row and its section. */
export const eachRow =
  (edit: (row: PlanRow, section: Section) => void): RowsEditor =>
  (rows, { section }) =>
    editRows(rows, (row) => edit(row, section));

/** Returns a copy with the attributes merged in, since a box may be shared. */
export function withAttributes(box: Box, attrs: Attributes | undefined): Box {
  return attrs ? { ...box, attrs: mergeAttributes(box.attrs, attrs), printed: undefined } : box;
}
