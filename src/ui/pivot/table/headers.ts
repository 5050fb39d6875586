// The buttons in the headers of a pivot: those that open a group, list more members, or sort the rows.

import type { Attributes } from '../../../core/base/attributes.js';
import { textOf } from '../../../core/base/content.js';
import type { Direction } from '../../../core/grid/grid.js';
import { BY_LABELS } from '../../../core/grid/grid.js';
import type { Line } from '../../../core/grid/model.js';
import { cellOf } from '../../../core/layout/plan.js';
import type { Pass } from '../../../core/passes/pass.js';
import { eachRow } from '../../../core/passes/pass.js';
import { idOfPath, pathOfMember } from '../../../data/cube/keys.js';
import { wrapLabel } from '../../../features/sort-links/controls-in-labels.js';
import { sortControls } from '../../../features/sort-links/sort-links.js';
import { titleOf } from '../../widgets/headers.js';
import { arrowIcon, button, rowButton } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import type { ShownPivot } from '../controller/controller.js';
import type { AxisIndex } from '../state/changes.js';
import { sortByColumn, sortByLabels, toggleGroup } from '../state/changes.js';
import { namesIn } from '../state/layout.js';
import type { LineSubject } from '../view/axis-lines.js';
import { memberOfLine } from '../view/pivot-grid.js';
import type { PressedHeader } from './pressed-header.js';

export function openButtons(
  context: PivotContext,
  shown: ShownPivot,
  pressed: PressedHeader,
): Pass {
  const { controller } = context;
  const buttonFor =
    (line: Line, subject: LineSubject, axis: AxisIndex) =>
    (label: unknown, named: Attributes): unknown => {
      if ('more' in subject) {
        const id = `more ${axis} ${idOfPath(subject.group)}`;
        const onClick = (): void => {
          pressed.set(id, axis ? undefined : line);
          controller.showMore(subject.more);
        };
        return rowButton(
          context,
          { ...named, className: 'spanwise-more-members', 'data-header': id },
          onClick,
          label,
        );
      }
      const { isOpen, member } = subject;
      const path = pathOfMember(member);
      const id = `${axis} ${idOfPath(path)}`;
      const onClick = (): void => {
        pressed.set(id, axis ? undefined : line);
        controller.act(toggleGroup(axis, shown.layout.axes[axis].keysOf(path), !isOpen));
      };
      const attrs = {
        ...named,
        className: 'spanwise-fold',
        'aria-expanded': `${isOpen}`,
        'data-header': id,
      };
      return rowButton(
        context,
        attrs,
        onClick,
        [arrowIcon(context, isOpen ? 'down' : 'right'), label].flat(),
      );
    };

  return (plan) => {
    const done = new Set<Line>();
    return eachRow((laid, { type }) => {
      laid.boxes.forEach((box, index) => {
        const cell = box.tag === 'th' ? cellOf(plan, laid, box) : undefined;
        const axis = type === 'head' ? 1 : 0;
        const line = axis ? cell?.col : cell?.row;
        const subject = line && (axis ? shown.cols : shown.rows).get(line);
        if (!subject || done.has(line) || ('member' in subject && subject.isOpen === undefined))
          return;
        done.add(line);
        laid.contents[index] = wrapLabel(
          laid.contents[index],
          line.name,
          buttonFor(line, subject, axis),
        );
      });
    });
  };
}

/** As in other tables, a header goes from ascending to descending to unsorted. */
const nextDirection = (direction: Direction | undefined): Direction | undefined =>
  direction === 'desc' ? undefined : direction ? 'desc' : 'asc';

/** Puts a button on each value's header, and one for the labels in the corner. Columns go by their `index`. */
export function sortButtons(context: PivotContext, shown: ShownPivot): Pass {
  const { controller, announce, words } = context;
  const { grid, layout, values } = shown;
  const { sort, axes } = layout;
  const fields = axes[0].dimensions;
  const pathOf = (col: Line) => pathOfMember(memberOfLine(shown.cols, col)!);
  const sorted =
    sort &&
    [...values].find(
      ([col, value]) => value === sort.value && idOfPath(pathOf(col)) === idOfPath(sort.col),
    );
  const byLabels = fields[0] && axes[0].orderOf(fields[0]);
  const active = sorted
    ? { col: `${sorted[0].index}`, direction: sort.direction }
    : byLabels && { col: BY_LABELS, direction: byLabels };

  const wrap = (content: unknown, name: string, named: Attributes): unknown => {
    const direction = active?.col === name ? active.direction : undefined;
    const onClick = (): void => {
      const [next, col] = [nextDirection(direction), grid.cols.all[Number(name)]];
      controller.act(
        col
          ? sortByColumn(axes[1].keysOf(pathOf(col)), values.get(col)!.measure.name, next)
          : sortByLabels(namesIn(fields), next),
      );
      announce(words.sortedBy(col ? titleOf(grid, col) : textOf(grid.settings.corner), next));
    };
    const attrs = { ...named, className: 'spanwise-sort', 'data-direction': direction };
    const icon = direction && arrowIcon(context, direction === 'asc' ? 'up' : 'down');
    return button(context, attrs, onClick, [content, icon].flat());
  };
  return (plan) =>
    fields.length
      ? sortControls(plan, active, wrap, (col) => (values.has(col) ? `${col.index}` : ''))
      : undefined;
}
