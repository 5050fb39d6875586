import { fromRecords, toHtml } from 'spanwise';
import { renderToString } from '#server';
import { collect } from '#spanwise';
import { flexRender, tableFeatures, useTable } from '#tanstack';
import { cellTexts, checkEqual, medians, normalize } from './measure.js';
import {
  ByHand,
  ComponentsByHand,
  Dressed,
  DressedByHand,
  FromCells,
  FromData,
  FromWrappers,
} from './tables.jsx';
import { bodyOf, columns } from './tanstack.jsx';
import { COLS, GROUPS, KEYS, makeRecords } from './workload.js';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const SPECIAL = /[&<>"']/;
const escapeText = (text) =>
  SPECIAL.test(text) ? text.replace(/[&<>"']/g, (char) => ENTITIES[char]) : text;

function concatenate(records) {
  let html = `<table>${'<colgroup span="5"></colgroup>'.repeat(4)}<thead><tr>`;
  for (const { label } of GROUPS) {
    html += `<th colspan="5" scope="colgroup">${escapeText(label)}</th>`;
  }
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
      {bodyOf(table)}
    </table>
  );
}

const through = (Component, records) => () => renderToString(<Component records={records} />);
const time = (cases, rows, rounds) => medians(cases, rounds, { batch: 10_000 / rows });

export function timeServer(rows, rounds) {
  const records = makeRecords(rows);
  const cases = {
    concatenate: () => concatenate(records),
    toHtml: () => toHtml(fromRecords(records, { cols: COLS })),
    byHand: through(ByHand, records),
    again: through(ByHand, records),
    data: through(FromData, records),
    cells: through(FromCells, records),
    collect: () => toHtml(collect(<FromCells records={records} />)),
  };
  for (const name in cases) checkEqual(name, normalize(cases[name]()), normalize(cases.byHand()));
  return time(cases, rows, rounds);
}

const PAIRS = { dressed: [DressedByHand, Dressed], wrappers: [ComponentsByHand, FromWrappers] };

export function timePair(name, rows, rounds) {
  const records = makeRecords(rows);
  const [byHand, data] = PAIRS[name].map((Component) => through(Component, records));
  checkEqual(name, normalize(data()), normalize(byHand()));
  return time({ byHand, data }, rows, rounds);
}

/** A peer has markup of its own, so it only has to show the same cells. */
export function timePeers(rows, rounds, peers = {}) {
  const records = makeRecords(rows);
  const components = Object.entries({ byHand: ByHand, 'TanStack Table': TanStack, ...peers });
  const cases = Object.fromEntries(
    components.map(([name, Component]) => [name, through(Component, records)]),
  );
  for (const name in cases) checkEqual(name, cellTexts(cases[name]()), cellTexts(cases.byHand()));
  return time(cases, rows, rounds);
}
