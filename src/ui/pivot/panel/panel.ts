// The panel above the table has a zone for each use of a field: none, rows, columns, values and filters. Each zone
// is a list of chips, which the reader moves by dragging or through their menus.

import type { Attributes } from '../../../core/base/attributes.js';
import type { Dimension } from '../../../data/cube/model.js';
import type { PivotContext } from '../controller/context.js';
import type { Zone } from '../state/changes.js';
import { moveField, moveValue, setFilter } from '../state/changes.js';
import type { Chip, ChipActions } from './chips.js';
import { canMove, chipsOf, idOfChip, menuOfChip, ZONES } from './chips.js';
import type { DragHandlers } from './dragging.js';
import { enableDragging } from './dragging.js';
import { FilterDialog } from './filter-dialog.js';
import { popupMenu } from './menu.js';

/** The list of unused fields starts collapsed if it is taller than this share of the viewport. */
const MAX_FIELDS_SHARE = 0.3;

/** The popup that is open, by its chip. */
interface OpenPopup {
  readonly zone: Zone;
  readonly id: string;
  readonly type: 'menu' | 'dialog';
}

/** Connects the panel's element to dragging, and keeps the focus on a chip that moves, since that remounts it. */
class PanelElement {
  handlers!: DragHandlers;
  /** The chip to focus after the next render, and the zone in which to look for it first. */
  moved: { readonly id: string; readonly zone: Zone } | undefined;
  #element: HTMLElement | null = null;
  #cleanUp: (() => void) | undefined;

  readonly ref = (element: HTMLElement | null): void => {
    this.#cleanUp?.();
    // A test renderer may pass something that is not a DOM element.
    this.#element = element?.ownerDocument ? element : null;
    this.#cleanUp = this.#element ? enableDragging(this.#element, () => this.handlers) : undefined;
    const unused = this.#element?.querySelector('details');
    if (unused && unused.offsetHeight > MAX_FIELDS_SHARE * innerHeight) unused.open = false;
  };

  commit(handlers: DragHandlers): void {
    const { moved } = this;
    [this.handlers, this.moved] = [handlers, undefined];
    if (!moved || !this.#element) return;
    const chips = [...this.#element.querySelectorAll<HTMLElement>('[data-chip]')].filter(
      ({ dataset }) => dataset.chip === moved.id,
    );
    const chip =
      chips.find(({ parentElement }) => parentElement!.dataset.zone === moved.zone) ?? chips[0];
    (chip?.closest('details:not([open])') ?? chip)
      ?.querySelector<HTMLElement>('summary, button')
      ?.focus();
  }
}

export function Panel({ context }: { readonly context: PivotContext }): unknown {
  const { create, runtime, controller, announce, layout, words } = context;
  const [popup, setPopup] = runtime.useState<OpenPopup | undefined>(() => undefined);
  const [element] = runtime.useState(() => new PanelElement());
  const chips = chipsOf(layout, words);
  const closePopup = (): void => setPopup(undefined);
  const openFilter = ({ name }: { name: string }): void =>
    setPopup({ zone: 'filters', id: idOfChip({ kind: 'field', name }), type: 'dialog' });

  const actions: ChipActions = {
    move(chip, to, index) {
      const { kind, name, zone, title } = chip;
      const next = controller.act(
        kind === 'field' ? moveField(name, zone, to, index) : moveValue(name, to, index),
      );
      const ids = chipsOf(next, words)[to].map(idOfChip);
      announce(
        to === 'fields'
          ? words.removed(title)
          : words.moved(title, words[to], ids.indexOf(idOfChip(chip)) + 1, ids.length),
      );
      // A new filter lets everything through, so the reader will want its choices next.
      if (to === 'filters' && !Object.hasOwn(layout.state.filters, name)) openFilter(chip);
      else element.moved = { id: idOfChip(chip), zone: to };
    },
    editFilter(dimension: Dimension) {
      if (!Object.hasOwn(layout.state.filters, dimension.name))
        controller.act(setFilter(dimension.name, {}));
      openFilter(dimension);
    },
  };
  const chipAt = (zone: Zone, id: string): Chip | undefined =>
    chips[zone].find((chip) => idOfChip(chip) === id);
  runtime.useCommit(() =>
    element.commit({
      canDrop: (id, from, to) => !!chipAt(from, id) && canMove(chipAt(from, id)!, to, layout),
      onStart: closePopup,
      onDrop: (id, from, to, index) =>
        void (chipAt(from, id) && actions.move(chipAt(from, id)!, to, index)),
    }),
  );

  const toChipElement = (chip: Chip): unknown => {
    const { zone, kind, name, title, summary } = chip;
    const id = idOfChip(chip);
    const isOpen = (type: OpenPopup['type']): boolean =>
      popup?.zone === zone && popup.id === id && popup.type === type;
    const opener = (type: OpenPopup['type']): Attributes => ({
      'aria-haspopup': type,
      'aria-expanded': `${isOpen(type)}`,
      onClick: () => setPopup(isOpen(type) ? undefined : { zone, id, type }),
    });
    const label = (attrs: Attributes): unknown =>
      create(
        'button',
        { type: 'button', className: 'spanwise-chip', dir: 'auto', ...attrs },
        create('span', null, title),
        summary ? create('span', { className: 'spanwise-chip-summary' }, `: ${summary}`) : null,
      );
    const menu = isOpen('menu')
      ? popupMenu(context, title, menuOfChip(context, chip, chips[zone], actions), closePopup)
      : null;
    const attrs = { key: id, 'data-chip': id, 'data-kind': kind };
    // An unused value has only one place to go.
    if (zone === 'fields' && kind === 'value')
      return create(
        'li',
        attrs,
        label({ 'aria-label': words.addValue(title), onClick: () => actions.move(chip, 'values') }),
      );
    if (zone !== 'filters') return create('li', attrs, label(opener('menu')), menu);
    const dimension = layout.model.dimensions.get(name)!;
    return create(
      'li',
      { ...attrs, 'data-active': layout.filters.has(dimension) ? '' : undefined },
      label(opener('dialog')),
      isOpen('dialog') ? create(FilterDialog, { context, dimension, onClose: closePopup }) : null,
      create(
        'button',
        {
          type: 'button',
          className: 'spanwise-chip-more',
          'aria-label': words.actionsFor(title),
          ...opener('menu'),
        },
        '⋯',
      ),
      menu,
    );
  };

  const zones = ZONES.map((zone) => {
    const attrs = { key: zone, className: `spanwise-zone spanwise-zone-${zone}` };
    const list = (hint?: string): unknown =>
      create(
        'ul',
        { 'aria-label': words[zone], 'data-zone': zone, 'data-hint': hint },
        chips[zone].map(toChipElement),
      );
    return zone === 'fields'
      ? create('details', { ...attrs, open: true }, create('summary', null, words[zone]), list())
      : create(
          'div',
          attrs,
          create('span', { 'aria-hidden': 'true' }, words[zone]),
          list(words.dropHere),
        );
  });
  return create(
    'div',
    {
      className: 'spanwise-panel',
      role: 'group',
      'aria-label': words.arrangement,
      ref: element.ref,
    },
    zones,
  );
}
