import type { Toolkit } from '../../widgets/widgets.js';
import { focusAnchor, Popup } from './popup.js';

export interface MenuItem {
  readonly label: string;
  /** Set on one of a group of choices. */
  readonly isChecked?: boolean;
  select(): void;
}

/** Items between two separators. Those that do not apply are falsy. */
export interface MenuGroup {
  readonly label?: string;
  readonly items: readonly (MenuItem | false)[];
}

/** The keys of the ARIA menu pattern: arrows, Home, End, and a first letter. */
function moveInMenu(event: KeyboardEvent): void {
  const items = [
    ...(event.currentTarget as Element).querySelectorAll<HTMLElement>('[role^=menuitem]'),
  ];
  const at = items.indexOf(event.target as HTMLElement);
  const following = [...items.slice(at + 1), ...items.slice(0, at + 1)];
  const moves: Record<string, HTMLElement | undefined> = {
    ArrowDown: following[0],
    ArrowUp: items.at(Math.max(at, 0) - 1),
    Home: items[0],
    End: items.at(-1),
  };
  const isLetter = /^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey;
  const next = isLetter
    ? following.find(({ textContent }) =>
        textContent!.toLowerCase().startsWith(event.key.toLowerCase()),
      )
    : moves[event.key];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function popupMenu(
  kit: Toolkit,
  name: string,
  groups: readonly MenuGroup[],
  onClose: () => void,
): unknown {
  const { create } = kit;
  const toItem = ({ label, isChecked, select }: MenuItem): unknown => {
    const onClick = ({ currentTarget }: { currentTarget: Element }): void => {
      focusAnchor(currentTarget);
      onClose();
      select();
    };
    const role = isChecked === undefined ? 'menuitem' : 'menuitemradio';
    const checked = isChecked === undefined ? undefined : `${isChecked}`;
    return create(
      'button',
      { type: 'button', role, 'aria-checked': checked, tabIndex: -1, onClick },
      label,
    );
  };
  const parts = groups.flatMap(({ label, items }) => {
    const shown = items.filter((item) => !!item).map(toItem);
    const heading = label
      ? create('div', { className: 'spanwise-menu-title', 'aria-hidden': 'true' }, label)
      : null;
    return shown.length
      ? [create('div', { role: 'group', 'aria-label': label }, heading, ...shown)]
      : [];
  });
  const attrs = { role: 'menu', 'aria-label': name, onKeyDown: moveInMenu };
  return create(Popup, { kit, attrs, onClose }, create(kit.runtime.Fragment, null, ...parts));
}
