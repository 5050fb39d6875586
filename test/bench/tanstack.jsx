import { flexRender } from '#tanstack';
import { GROUPS } from './workload.js';

export const columns = GROUPS.map(({ label, keys }) => ({
  header: label,
  columns: keys.map((key) => ({ accessorKey: key, header: key })),
}));

/** A function, not a component, so that sharing it adds nothing to the peer's time. */
export const bodyOf = (table) => (
  <tbody>
    {table.getRowModel().rows.map((row) => (
      <tr key={row.id}>
        {row.getAllCells().map((cell) => (
          <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
        ))}
      </tr>
    ))}
  </tbody>
);
