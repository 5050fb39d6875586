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
