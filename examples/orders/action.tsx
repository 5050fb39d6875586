import type { InteractiveView } from 'spanwise/preact/interactive';
import type { Order } from './orders';

export const NO_SELECTION = { selected: [], selectedAll: false } as const;

export interface ActionProps {
  view: InteractiveView<Order>;
  /** Tells the reader how the action went. */
  report: (message: string) => void;
}

/** A button of the toolbar. It uses `aria-disabled`, since `disabled` would drop the focus. */
export function Action(props: { isDisabled?: boolean; onClick: () => void; children: string }) {
  const { isDisabled, onClick, children } = props;
  return (
    <button type="button" aria-disabled={isDisabled} onClick={isDisabled ? undefined : onClick}>
      {children}
    </button>
  );
}
