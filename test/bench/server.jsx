import { fromRecords, toHtml } from 'spanwise';
import { renderToString } from '#server';
import { collect } from '#spanwise';
import { flexRender, tableFeatures, useTable } from '#tanstack';
import { cellTexts, checkEqual, medians, normalize } from './measure.js';
import { ByHand, FromCells, FromData } from './tables.jsx';
import { COLS, GROUPS, KEYS, makeRecords } from './workload.js';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const SPECIAL = /[&<>"']/;
const escapeText = (text) =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char]) : text;

function concatenate(records) {
  let html = `<table>${'<colgroup span="5"></colgroup>'.repeat(4)}<thead><tr>`;
  for (const { label } of GROUPS)
    html += `<th colspan="5" scope="colgroup">${escapeText(label)}</th>`;
  html += '</tr><tr>';
  for (const key of KEYS) html += `<th scope="col">${escapeText(key)}</th>`;
  html += '</tr></thead><tbody>';
  for (const record of records) {
    html += '<tr>';
    for (const key of KEYS) {
      const value = record[key];
      html += `<td>${typeof value === 'string' ? escapeText(value) : value}</td>`;
    }
    html += '</tr>';
  }
  return `${html}</tbody></table>`;
}

const features = tableFeatures({});
const columns = GROUPS.map(({ label, keys }) => ({
  header: label,
  columns: keys.map((key) => ({ accessorKey: key, header: key })),
}));

function TanStack({ records }) {
  const table = useTable({ features, columns, data: records });
  return (
    <table>
      <thead>
        {table.getHeaderGroups().map(({ id, headers }) => (
          <tr key={id}>
            {headers.map((header) => (
              <th key={header.id} colSpan={header.colSpan}>
                {flexRender(header.column.columnDef.header, header.getContext())}
              </th>
            ))}
          </tr>
        ))}
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id}>
            {row.getAllCells().map((cell) => (
              <td key={cell.id}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** `peers` are further components, which only have to show the same cells. */
export async function timeServer(rows, rounds, peers = {}) {
  const records = makeRecords(rows);
  const through = (Component) => () => renderToString(<Component records={records} />);
  const own = {
    concatenate: () => concatenate(records),
    toHtml: () => toHtml(fromRecords(records, { cols: COLS })),
    byHand: through(ByHand),
    data: through(FromData),
    cells: through(FromCells),
    collect: () => toHtml(collect(<FromCells records={records} />)),
  };
  const others = Object.fromEntries(
    Object.entries({ tanstack: TanStack, ...peers }).map(([name, Peer]) => [name, through(Peer)]),
  );
  const expected = own.byHand();
  for (const name in own) checkEqual(name, normalize(own[name]()), normalize(expected));
  for (const name in others) checkEqual(name, cellTexts(others[name]()), cellTexts(expected));
  return medians({ ...own, ...others }, rounds, { batch: 10_000 / rows });
}
