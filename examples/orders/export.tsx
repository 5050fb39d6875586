import { useState } from 'preact/hooks';
import { fromRecords } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import type { ActionProps } from './action';
import { Action } from './action';
import type { Order } from './orders';
import { cols, groupBy } from './orders';

/** Exports the selected orders, or without a selection all that match. */
export function Export({ view, report, isGrouped }: ActionProps & { isGrouped: boolean }) {
  const [running, setRunning] = useState<AbortController>();
  const hasSelection = view.selectedCount !== 0;

  async function start() {
    const controller = new AbortController();
    setRunning(controller);
    try {
      const orders = await view.fetchAll({
        selected: hasSelection,
        signal: controller.signal,
        onProgress: (fetched) => report(`Fetched ${fetched.toLocaleString('en')} orders…`),
      });
      download('orders.csv', toExcelCsv(orders, view.state.hiddenCols, isGrouped));
      report(`Exported ${orders.length.toLocaleString('en')}.`);
    } catch {
      report(controller.signal.aborted ? 'The export was cancelled.' : 'The export failed.');
    }
    setRunning(undefined);
  }

  if (running) return <Action onClick={() => running.abort()}>Cancel export</Action>;
  return <Action onClick={start}>{hasSelection ? 'Export selected' : 'Export'}</Action>;
}

function toExcelCsv(orders: readonly Order[], hidden: readonly string[], isGrouped: boolean) {
  const shown = cols.filter(({ name }) => !hidden.includes(name));
  const grid = fromRecords(orders, { cols: isGrouped ? [groupBy.field, ...shown] : shown });
  // Excel needs the byte-order mark for UTF-8, and semicolons where the decimal mark is a comma.
  const hasDecimalComma = (0.5).toLocaleString().includes(',');
  return toCsv(grid, { bom: true, ...(hasDecimalComma && { separator: ';', decimal: ',' }) });
}

function download(name: string, text: string) {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/csv' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
