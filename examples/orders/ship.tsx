import { useRef, useState } from 'preact/hooks';
import type { ActionProps } from './action';
import { Action, NO_SELECTION } from './action';
import { post } from './api';

export function Ship({ view, report }: ActionProps) {
  const [isBusy, setBusy] = useState(false);
  // State changes only with the next render, which a double click may not wait for.
  const isSending = useRef(false);

  async function ship() {
    if (isSending.current) return;
    isSending.current = true;
    setBusy(true);
    report('');
    const { selection, selectedCount, state: sent } = view;
    try {
      const { shipped } = await post<{ shipped: number }>('/ship', selection);
      report(describeResult(shipped, selectedCount));
      // The reader may have started on another selection meanwhile.
      view.update(({ selected, selectedAll }) =>
        selected === sent.selected && selectedAll === sent.selectedAll ? NO_SELECTION : {},
      );
    } catch (error) {
      // Only a refusal proves that nothing changed. A reply can get lost after the update.
      const isRefused = (error as { code?: string }).code === 'invalid-request';
      report(
        isRefused
          ? 'The server refused the selection. Nothing was shipped.'
          : 'The server did not confirm. Check the status of these orders.',
      );
    }
    view.reload();
    isSending.current = false;
    setBusy(false);
  }

  return (
    <Action isDisabled={isBusy || view.selectedCount === 0} onClick={ship}>
      {isBusy ? 'Shipping…' : 'Ship selected'}
    </Action>
  );
}

function describeResult(shipped: number, selected = shipped): string {
  const count = new Intl.NumberFormat('en').format;
  const done = `Shipped ${count(shipped)} paid ${shipped === 1 ? 'order' : 'orders'}.`;
  if (selected <= shipped) return done;
  return `${done} Skipped ${count(selected - shipped)} with another status.`;
}
