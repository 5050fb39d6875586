import { withClass } from '../base/attributes.js';
import { createTag, hasContent, textOf } from '../base/content.js';
import { isBody } from '../grid/grid.js';
import type { Line, Row, Section } from '../grid/model.js';
import { createBox } from '../layout/boxes.js';
import type { Box, Plan, PlanRow } from '../layout/plan.js';
import { cellOf } from '../layout/plan.js';
import { detailOf } from '../layout/window.js';
import { applyPasses, eachRow, withAttributes } from '../passes/pass.js';
import { groupOf } from './header-buttons.js';
import type { Click, Kit } from './kit.js';
import { arrow, checkbox, rowButton } from './kit.js';
import { isItem } from './row-ids.js';
import type { RowSelection } from './selection.js';
import { toggle } from './state.js';

export interface Lead {
  readonly idOf: (row: Row) => string;
  readonly selection: RowSelection | undefined;
  readonly expandable: boolean;
  /** The id of the row whose box was clicked last, where a range starts. */
  readonly anchor: { current: string | undefined };
}

const CELL = { className: 'spanwise-lead' };

/**
 * Adds a first column with each row's check box and the button for its detail. It stands before
 * the stub, so that it crosses no span.
 */
export function withLeadColumn(plan: Plan, kit: Kit, lead: Lead): Plan {
  const { idOf, selection, expandable, anchor } = lead;
  const { state, update, words } = kit;
  const selectGroup = (label: string, group?: Row): unknown =>
    checkbox(kit, { 'aria-label': label }, selection!.stateOf(group), () =>
      update({ selected: selection!.toggleGroup(group) }),
    );

  const controlsOf = ({ row, boxes, contents }: PlanRow): unknown[] => {
    const id = idOf(row);
    const own = contents.filter((_, index) => boxes[index]!.x >= plan.stub);
    const title = [row.label, ...own].map((content) => textOf(content).trim()).find(Boolean) ?? id;
    const onSelect = ({ shiftKey }: Click): void => {
      update({ selected: selection!.toggleRow(row, shiftKey ? anchor.current : undefined) });
      anchor.current = id;
    };
    const isOpen = state.expanded.includes(id);
    return [
      selection &&
        checkbox(kit, { 'aria-label': words.select(title) }, selection.has(row), onSelect),
      expandable &&
        hasContent(detailOf(row)) &&
        rowButton(
          kit,
          {
            className: 'spanwise-fold',
            'aria-expanded': `${isOpen}`,
            'aria-label': words.detailsOf(title),
          },
          () => update({ expanded: toggle(state.expanded, id) }),
          arrow(kit, isOpen ? 'down' : 'right'),
        ),
    ];
  };

  const done = new Set<Line>();
  const addGroupBoxes = (laid: PlanRow, section: Section): void => {
    laid.boxes.forEach((box, index) => {
      const group = box.tag === 'th' && groupOf(cellOf(plan, laid, box), section);
      if (!group || done.has(group)) return;
      done.add(group);
      const content = laid.contents[index];
      laid.contents[index] = [selectGroup(words.select(textOf(content)), group), content].flat();
    });
  };

  const addCell = eachRow((laid, section) => {
    const { row, boxes, contents, y } = laid;
    if (row.isSpacer) return;
    if (row.isNote) {
      const colSpan = boxes[0]!.colSpan + 1;
      boxes[0] = { ...withAttributes(boxes[0]!, { colSpan }), colSpan };
      return;
    }
    let box: Box = createBox(-1, CELL, ':lead');
    let content: unknown;
    if (section.type === 'head') {
      if (y) return;
      const rowSpan = section.rows.shown.length;
      box = {
        ...withAttributes(box, { scope: 'col', rowSpan: rowSpan > 1 ? rowSpan : undefined }),
        tag: 'th',
        rowSpan,
      };
      content = selection
        ? selectGroup(words.selectAll)
        : createTag('span', { className: 'spanwise-unseen' }, words.details);
    } else if (isBody(section)) {
      if (isItem(row)) content = controlsOf(laid);
      if (selection) addGroupBoxes(laid, section);
      if (isItem(row) && selection?.has(row))
        Object.assign(laid, { attrs: withClass(laid.attrs, 'spanwise-selected') });
    }
    boxes.unshift(box);
    contents.unshift(content);
  });

  const first = plan.preamble.findIndex(({ tag }) => tag === 'colgroup');
  const preamble =
    first < 0 ? plan.preamble : plan.preamble.toSpliced(first, 0, createTag('colgroup', {}));
  return { ...applyPasses(plan, [() => addCell]), preamble };
}
