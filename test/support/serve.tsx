import { act } from '#framework';
import { heldSource } from './backend';
import { sketch } from './read';
import { start } from './start';

/** Twelve orders, from a to l, of 10 to 120. */
export const twelve = Array.from({ length: 12 }, (_, at) => ({
  id: 'abcdefghijkl'[at],
  region: at < 5 ? 'North' : 'South',
  sold: (at + 1) * 10,
}));

export const cols = ['id', { name: 'sold', total: 'sum' }];

/** Runs `change`, and then whatever its promises and timers of up to `wait` milliseconds lead to. */
export const after = (change = () => {}, wait = 0) =>
  act(async () => {
    change();
    await new Promise((resolve) => setTimeout(resolve, wait));
  });

/** Mounts a table on a source whose requests wait for the test. */
export function serve({ all = twelve, change, ...props } = {}, mount = start) {
  const { source, calls } = heldSource(all, change);
  const table = mount({ source, cols, pageSize: 3, ...props });
  const open = () => calls.filter(({ done, signal }) => !done && !signal.aborted);
  return {
    ...table,
    source,
    calls,
    open,
    foot: () => sketch(table.container, 'foot'),
    isBusy: () => table.container.querySelector('table').getAttribute('aria-busy') === 'true',
    alert: () => table.container.querySelector('[role=alert]')?.textContent,
    /** Answers until nothing more is asked. */
    async settle() {
      while (open().length) await after(() => open().map((call) => call.reply()));
    },
  };
}
