// Widgets are the pieces of markup that several controls share. This file has the buttons, inputs and
// lists, which render as plain elements or as the user's components.

import type { Attributes } from '../../core/base/attributes.js';
import type { TagComponents } from '../../core/jsx/components.js';
import type { Create, Runtime } from '../../core/jsx/elements.js';
import { toElement } from '../../core/jsx/elements.js';

/** What the two frameworks differ in. */
export interface Framework {
  readonly runtime: Runtime;
  /** The names of the handlers for each keystroke, and for the focus entering and leaving. */
  readonly events: Readonly<Record<'input' | 'focus' | 'blur', string>>;
  /** Whether a component is rendered again when a signal that it read changes. */
  readonly tracksSignals?: () => boolean;
  /** Calls `change`, and synchronously commits the renders that it schedules. */
  flush(change: () => void): void;
}

export type WidgetTag = 'button' | 'input' | 'select' | 'checkbox';

export const WIDGET_TAGS: readonly WidgetTag[] = ['button', 'input', 'select', 'checkbox'];

/** What the widgets below are made with. */
export interface Toolkit extends Framework {
  readonly create: Create;
  /** The user's own components. */
  readonly parts: TagComponents;
}

/** The style of text that is only for screen readers, with or without the theme. */
export const VISUALLY_HIDDEN = {
  position: 'fixed',
  top: 0,
  width: '1px',
  height: '1px',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
};

export interface Click {
  readonly shiftKey: boolean;
  stopPropagation(): void;
}

/** A click on a control is not meant for the row that it stands in. */
const stoppingPropagation = (handle: (click: Click) => void) => (click: Click) => {
  click.stopPropagation();
  handle(click);
};

export const button = (
  kit: Toolkit,
  props: Attributes,
  onClick: (click: Click) => void,
  content: unknown,
): unknown =>
  toElement(
    kit.create,
    kit.parts.button || 'button',
    { type: 'button', ...props, onClick },
    content,
  );

/** A button beside the table. It uses `aria-disabled`, since a `disabled` button would lose the focus. */
export const toolButton = (
  kit: Toolkit,
  text: string,
  isEnabled: boolean,
  act: () => void,
): unknown =>
  button(kit, { 'aria-disabled': `${!isEnabled}` }, () => void (isEnabled && act()), text);

/** A button within a row. */
export const rowButton = (
  kit: Toolkit,
  props: Attributes,
  onClick: () => void,
  content: unknown,
): unknown => button(kit, props, stoppingPropagation(onClick), content);

/** An undefined `checked` makes the box indeterminate. */
export function checkbox(
  kit: Toolkit,
  props: Attributes,
  checked: boolean | undefined,
  onClick: (click: Click) => void,
): unknown {
  const indeterminate = checked === undefined;
  // Only a click event has `shiftKey`. React still requires `onChange` on a controlled check box.
  const shared = {
    ...props,
    checked: !!checked,
    onClick: stoppingPropagation(onClick),
    onChange: () => {},
  };
  if (kit.parts.checkbox) return kit.create(kit.parts.checkbox, { ...shared, indeterminate });
  const ref = (node: object | null): void => void (node && Object.assign(node, { indeterminate }));
  return kit.create('input', { type: 'checkbox', className: 'spanwise-check', ...shared, ref });
}

type Change = { target: { value: string } };

export const input = (kit: Toolkit, props: Attributes, onInput: (text: string) => void): unknown =>
  kit.create(kit.parts.input || 'input', {
    ...props,
    [kit.events.input]: ({ target }: Change) => onInput(target.value),
  });

export const select = (
  kit: Toolkit,
  props: Attributes,
  choices: Iterable<readonly [value: string, label: string]>,
  onChange: (value: string) => void,
): unknown =>
  kit.create(
    kit.parts.select || 'select',
    { ...props, onChange: ({ target }: Change) => onChange(target.value) },
    Array.from(choices, ([value, label]) => kit.create('option', { key: value, value }, label)),
  );

export const labelled = ({ create }: Toolkit, text: string, control: unknown): unknown =>
  create('label', null, create('span', null, text), control);

const ARROWS = { up: '5,1 10,9 0,9', down: '0,1 10,1 5,9', right: '1,0 9,5 1,10' };

/** An arrow for pages without the theme, which hides it and draws its own. */
export const arrowIcon = ({ create }: Toolkit, way: keyof typeof ARROWS): unknown =>
  create(
    'svg',
    {
      className: 'spanwise-arrow',
      viewBox: '-2 -2 14 14',
      width: 12,
      height: 12,
      'aria-hidden': 'true',
    },
    create('polygon', { points: ARROWS[way], fill: 'currentColor' }),
  );
