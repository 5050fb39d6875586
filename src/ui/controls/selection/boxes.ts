import { withClass } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import type { Line, Row } from '../../../core/grid/model.js';
import { cellOf } from '../../../core/layout/plan.js';
import { isItem, rowIdsOf } from '../../../data/ids/row-ids.js';
import { countRecords } from '../../../data/query/axes.js';
import type { RenderContext } from '../../controller/control.js';
import type { FullState, TableState } from '../../state/state.js';
import { groupOfHeader } from '../../widgets/headers.js';
import type { LeadColumn } from '../../widgets/lead-column.js';
import { leadColumn } from '../../widgets/lead-column.js';
import type { Click } from '../../widgets/widgets.js';
import { checkbox } from '../../widgets/widgets.js';
import type { TableSelection } from './table-selection.js';
import { canSelectAll } from './table-selection.js';

const attrsOf = (label: string, isEnabled: boolean) =>
  isEnabled ? { 'aria-label': label } : { 'aria-label': label, disabled: true };

/** The check boxes of rows, of groups and of all rows. */
export class SelectionBoxes {
  /** The id of the row whose box was clicked last, where a range starts. */
  #anchor: string | undefined;

  column(context: RenderContext, selectionIn: (state: FullState) => TableSelection): LeadColumn {
    const { page, view, words } = context;
    const { grid, hasAllRecords, status } = context.rows;
    const shown = selectionIn(context.state);
    const { rows, except } = shown;
    const change = (getChange: (current: TableSelection) => Partial<TableState>): void =>
      view.update((state) => getChange(selectionIn(state)));
    // Disables the boxes of groups and of all rows while the rows shown belong to earlier filters.
    const isCurrent = hasAllRecords || !status.hasOtherFilters;
    const isPartial = !hasAllRecords && countRecords(grid) < (page.recordCount ?? Infinity);

    const groupBox = (name: string, group?: Row): unknown => {
      if (group && !hasAllRecords && !rows.hasItemsIn(group)) {
        // The group's records are not loaded, as when it is folded. Any excepted key may be one of them.
        return checkbox(
          context,
          attrsOf(name, false),
          except ? !except.length || undefined : false,
          () => {},
        );
      }
      const label = isPartial ? `${name} ${page.size ? words.thisPage : words.loadedRows}` : name;
      return checkbox(
        context,
        attrsOf(label, isCurrent && rows.canToggleGroup(group)),
        rows.stateOfGroup(group),
        () => change((current) => current.selectOnly(current.rows.toggleGroup(group))),
      );
    };
    const allBox = (): unknown =>
      checkbox(
        context,
        attrsOf(words.selectAll, isCurrent && page.recordCount !== 0),
        shown.stateOfAll,
        () => change((current) => current.selectAll(!current.stateOfAll)),
      );

    return leadColumn({
      head: () => (canSelectAll(context) ? allBox() : groupBox(words.selectAll)),
      cell: (row, title) => {
        const onClick = ({ shiftKey }: Click): void => {
          change((current) =>
            current.selectOnly(current.rows.toggleRow(row, shiftKey ? this.#anchor : undefined)),
          );
          this.#anchor = rowIdsOf(grid).of(row);
        };
        return checkbox(
          context,
          attrsOf(words.select(title), rows.canToggleRow(row)),
          rows.stateOfRow(row),
          onClick,
        );
      },
      edit(plan) {
        const done = new Set<Line>();
        return (laid, section) => {
          laid.boxes.forEach((box, index) => {
            const group = box.tag === 'th' && groupOfHeader(cellOf(plan, laid, box), section);
            if (!group || done.has(group)) return;
            done.add(group);
            const content = laid.contents[index];
            laid.contents[index] = [groupBox(words.select(textOf(content)), group), content].flat();
          });
          if (isItem(laid.row) && rows.has(laid.row)) {
            Object.assign(laid, { attrs: withClass(laid.attrs, 'spanwise-selected') });
          }
        };
      },
    });
  }
}
