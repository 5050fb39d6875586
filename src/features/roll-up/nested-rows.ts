import { slotsOf } from '../../core/draft/cell-draft.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { isLabelled } from '../../core/grid/headings.js';
import type { Col, Line, Row, Writable } from '../../core/grid/model.js';
import { isFilled } from '../../core/grid/slots.js';
import type { TotalsOptions } from '../totals/total-rows.js';
import { addTotalLine, totalCell, totalLabelOf } from '../totals/total-rows.js';

/** The name of the line that holds the values of a group itself. */
export const OWN_NAME = '(own)';

/** Finds or adds the hidden child line that holds a group's own values, so that its total counts them once. */
export const ownValuesOf = <L extends Line>(group: L): L =>
  group.children!.get(OWN_NAME) ?? Object.assign(addUniqueLine(group, OWN_NAME), { hidden: true });

/** Makes the cells of these groups in totalled columns their own amounts. They would otherwise span their rows. */
export function moveOwnCells(
  { cols }: Draft,
  section: SectionDraft,
  groups: ReadonlySet<Writable<Row>>,
): void {
  for (const row of groups) {
    // Plain values have no cell yet, and are listed by the mentions of their columns.
    row.slots?.forEach((content, mention) => {
      section.cells.push({
        row,
        col: cols.resolve(section.mentions[mention]!.name, section.place),
        content,
      });
    });
    row.slots &&= [];
  }
  for (const cell of section.cells)
    if (groups.has(cell.row) && cell.col.total) cell.row = ownValuesOf(cell.row);
}

/** Gives a group a subtotal row, unless it has one. Returns the step that fills that row's free slots. */
export function addSubtotalRow(
  group: Row,
  cols: readonly Col[],
  labels: TotalsOptions,
): () => void {
  const given = [...group.children!.values()].find((child) => child.totalOf);
  const row: Writable<Row> = given ?? addTotalLine(group);
  return () => {
    const free = row.children ? [] : cols.filter((col) => !isFilled(row, col));
    for (const col of free) if (col.total) slotsOf(row)[col.index] = totalCell(row, col);
    if (given) return;
    const content = totalLabelOf(group, labels);
    const col = !isLabelled(group) && free.find((one) => one.holdsTotalLabels);
    if (col) slotsOf(row)[col.index] = { row, col, content, header: true };
    else row.label = content;
  };
}
