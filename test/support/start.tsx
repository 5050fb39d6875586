import { createRef, InteractiveTable } from '#framework';
import { use } from './use';

/** Mounts an `InteractiveTable` of records with an `id`, and gives its view too. */
export function start(props) {
  const viewRef = createRef();
  const table = use(<InteractiveTable rowKey="id" viewRef={viewRef} {...props} />);
  return {
    ...table,
    view: () => viewRef.current,
    ids: () => viewRef.current.records.map(({ id }) => id).join(''),
    /** The state of a check box: x, a dash for mixed, or a dot. */
    box: (name) => {
      const { checked, indeterminate } = table.find(`Select ${name}`);
      return indeterminate ? '-' : checked ? 'x' : '.';
    },
  };
}

/** A small balance sheet, whose total counts the leaves. */
export const accounts = {
  data: [
    {
      id: 'Assets',
      parts: [
        { id: 'Cash', sum: 5 },
        { id: 'Stock', sum: 7 },
      ],
    },
    { id: 'Debts', parts: [{ id: 'Loans', parts: [{ id: 'Bank', sum: 3 }] }] },
  ],
  cols: ['id', { name: 'sum', total: 'sum' }],
  childRows: 'parts',
  totalRecords: 'leaves',
};

export const shops = {
  data: [
    { region: 'N', shop: 'Umeå', sold: 2000 },
    { region: 'N', shop: 'Oslo', sold: 10 },
    { region: 'N', shop: 'Bodø', sold: 10 },
    { region: 'S', shop: 'Rome', sold: 60 },
  ],
  cols: ['shop', { name: 'sold', total: 'sum', format: {} }],
};

export const orders = {
  data: [
    { id: 'a', region: 'N', sold: 30, at: new Date('2026-01-31T23:30Z'), note: 'Fragile' },
    { id: 'b', region: 'N', sold: 10, at: new Date('2026-01-15T12:00Z'), note: '' },
    { id: 'c', region: 'S', sold: 20, at: null, note: 'Late' },
    { id: 'd', region: 'S', sold: 40, at: new Date('2026-02-02T12:00Z'), note: '' },
  ],
  cols: ['id', { name: 'sold', total: 'sum' }],
};

export const startOrders = (props) => start({ ...orders, ...props });
