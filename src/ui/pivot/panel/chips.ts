// A chip is a field or a value in one zone of the panel. This file says which chips a layout has, and what
// their menus offer. Whatever a drag can do, a menu can too.

import type { Direction } from '../../../core/grid/grid.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { ShowAs } from '../../../data/pivots/show-as.js';
import { SHOW_AS, TRENDS } from '../../../data/pivots/show-as.js';
import type { PivotWords } from '../api/words.js';
import type { PivotContext } from '../controller/context.js';
import type { LayoutChange, Zone } from '../state/changes.js';
import { setShowAs, sortByLabels, toggleLevel } from '../state/changes.js';
import type { PivotLayout } from '../state/layout.js';
import { canShowAs, defaultAlong, offeredMeasures, sequencesOf } from '../state/layout.js';
import type { PivotShowAs } from '../state/state.js';
import { describePivotFilter, titleOfFields, titleOfValue } from '../view/labels.js';
import type { MenuGroup, MenuItem } from './menu.js';

export interface Chip {
  readonly zone: Zone;
  readonly kind: 'field' | 'value';
  readonly name: string;
  readonly title: string;
  /** What a filter lets through. */
  readonly summary?: string;
}

export const ZONES: readonly Zone[] = ['fields', 'rows', 'cols', 'values', 'filters'];

/** Unique within a zone. */
export const idOfChip = ({ kind, name }: Pick<Chip, 'kind' | 'name'>): string => `${kind} ${name}`;

export function chipsOf(layout: PivotLayout, words: PivotWords): Record<Zone, Chip[]> {
  const { model, state, axes, values, display } = layout;
  const toChip =
    (zone: Zone, kind: Chip['kind']) =>
    ({ name, title }: { name: string; title: string }): Chip => ({ zone, kind, name, title });
  const used = new Set([...state.rows, ...state.cols, ...Object.keys(state.filters)]);
  return {
    fields: [
      ...[...model.dimensions.values()]
        .filter(({ name }) => !used.has(name))
        .map(toChip('fields', 'field')),
      ...offeredMeasures(model)
        .filter(({ name }) => !state.values.includes(name))
        .map(toChip('fields', 'value')),
    ],
    rows: axes[0].dimensions.map(toChip('rows', 'field')),
    cols: axes[1].dimensions.map(toChip('cols', 'field')),
    values: values.map((value) => ({
      ...toChip('values', 'value')(value.measure),
      title: titleOfValue(value, words),
    })),
    filters: Object.entries(state.filters).map(([name, filter]) => {
      const dimension = model.dimensions.get(name)!;
      return {
        ...toChip('filters', 'field')(dimension),
        summary: describePivotFilter(filter, dimension, display, words),
      };
    }),
  };
}

/** Whether a chip may be put in a zone. The last value stays, so that the table always has something to show. */
export function canMove({ kind, zone }: Chip, to: Zone, { values }: PivotLayout): boolean {
  if (kind === 'field') return to !== 'values';
  return to === 'values' || (to === 'fields' && (zone === 'fields' || values.length > 1));
}

export interface ChipActions {
  move(chip: Chip, to: Zone, index?: number): void;
  editFilter(dimension: Dimension): void;
}

export function menuOfChip(
  context: PivotContext,
  chip: Chip,
  siblings: readonly Chip[],
  actions: ChipActions,
): MenuGroup[] {
  const { words, layout } = context;
  const { zone } = chip;
  const [index, isUsed] = [siblings.indexOf(chip), zone !== 'fields'];
  const moveItem = (label: string, to: Zone, at?: number): MenuItem | false =>
    canMove(chip, to, layout) && { label, select: () => actions.move(chip, to, at) };
  return [
    {
      items: [
        ...ZONES.map(
          (to) => to !== zone && to !== 'fields' && moveItem(words.moveTo(words[to]), to),
        ),
        isUsed && index > 0 && moveItem(words.moveEarlier, zone, index - 1),
        isUsed && index < siblings.length - 1 && moveItem(words.moveLater, zone, index + 1),
      ],
    },
    ...(chip.kind === 'value' ? valueMenu(context, chip) : fieldMenu(context, chip, actions)),
    { items: [isUsed && moveItem(words.remove, 'fields')] },
  ];
}

function fieldMenu(
  { layout, words, controller, announce }: PivotContext,
  { zone, name, title }: Chip,
  actions: ChipActions,
): MenuGroup[] {
  const axis =
    zone === 'rows' || zone === 'cols' ? layout.axes[zone === 'rows' ? 0 : 1] : undefined;
  if (!axis) return [];
  const dimension = layout.model.dimensions.get(name)!;
  const item = (label: string, change: LayoutChange, message: string): MenuItem => ({
    label,
    select() {
      controller.act(change);
      announce(message);
    },
  });
  const sortItem = (label: string, direction: Direction): MenuItem => ({
    ...item(label, sortByLabels([name], direction), words.sortedBy(title, direction)),
    isChecked: axis.orderOf(dimension) === direction && !(zone === 'rows' && layout.sort),
  });
  const hasGroups = dimension !== axis.dimensions.at(-1) || !!dimension.grouper.hierarchy;
  return [
    { items: [{ label: words.editFilter, select: () => actions.editFilter(dimension) }] },
    { items: [sortItem(words.sortAscending, 'asc'), sortItem(words.sortDescending, 'desc')] },
    {
      items: [true, false].map(
        (isOpen) =>
          hasGroups &&
          item(
            isOpen ? words.openAll : words.closeAll,
            toggleLevel(dimension, isOpen),
            words.levelToggled(title, isOpen),
          ),
      ),
    },
  ];
}

/** A value that the model already shows in some way has no choices. */
function valueMenu(
  { layout, words, controller, announce }: PivotContext,
  { zone, name }: Chip,
): MenuGroup[] {
  const value = layout.values.find(({ measure }) => measure.name === name);
  if (zone !== 'values' || !value || value.measure.showAs) return [];
  const { measure, showAs, along } = value;
  const choice = (label: string, isChecked: boolean, next: PivotShowAs | undefined): MenuItem => ({
    label,
    isChecked,
    select() {
      const { values } = controller.act(setShowAs(name, next));
      announce(words.showing(titleOfValue(values[layout.values.indexOf(value)]!, words)));
    },
  });
  const sequences = sequencesOf(layout.axes.map(({ dimensions }) => dimensions));
  const periods = defaultAlong(sequences);
  const stored = layout.state.showAs[name];
  const wayItem = (as: ShowAs): MenuItem =>
    choice(words.shownAs(as), as === showAs, { ...(TRENDS.includes(as) && stored), as });
  const alongItems = [
    periods.length > 1 && choice(titleOfFields(periods), along.length > 1, { as: showAs! }),
    ...sequences.map((one) =>
      choice(one.title, along.length === 1 && one === along[0], { as: showAs!, along: one.name }),
    ),
  ];
  return [
    {
      label: words.showAs,
      items: [
        choice(words.plainValue, !showAs, undefined),
        ...SHOW_AS.filter((as) => canShowAs(measure, as)).map(wayItem),
      ],
    },
    { label: words.along, items: along.length ? alongItems : [] },
  ];
}
