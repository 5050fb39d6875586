import { isIterable } from '../../core/base/content.js';
import { fail } from '../../core/base/errors.js';
import { checkSlots } from '../../core/base/limits.js';
import { toList } from '../../core/base/list.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { isBody } from '../../core/grid/grid.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Col, Row, Source, Writable } from '../../core/grid/model.js';
import { isMissing } from '../../core/values/value.js';

export type Matrix = readonly (readonly unknown[])[];

/** A value is one cell, a list of values one row, and in a list with lists each item is a row. */
export function toMatrix(data: unknown): Matrix {
  if (data === undefined) return [];
  if (!isIterable(data)) return [[data]];
  const items = toList(data, 'The data', (first) => (Array.isArray(first) ? first.length : 1));
  if (!items.some(isIterable)) return items.length ? [items] : [];
  return Array.from(items, (item) => (isIterable(item) ? toList(item, 'A row') : [item]));
}

const LIST: Source = { read: (row, col) => (row.data as unknown[])[col.listIndex!] };

const bodyWidths = new WeakMap<Draft, number>();
const withStub = new WeakSet<Draft>();

/** Notes whether `rowHeaders` gives the body a stub, for which a list in the head or foot may have a first item. */
export function noteRowHeaders(draft: Draft, headers: unknown): void {
  if (typeof headers === 'function' || Array.isArray(headers)) withStub.add(draft);
}

/** In a head or foot row with one more value than the body, the first value goes in the row header column. */
function moveFirstToStub(row: Writable<Row>, section: SectionDraft): void {
  const [label, ...rest] = row.data as unknown[];
  row.data = rest;
  if (isMissing(label)) return;
  row.label = label;
  if (section.type === 'head') row.labelAttrs = { scope: 'col' };
}

/** Adds one row for each list. Values fill the columns in declared order. */
export function addLists(
  draft: Draft,
  section: SectionDraft,
  lists: Matrix,
  kinds: Matrix = [],
): void {
  const height = Math.max(lists.length, kinds.length);
  const widthOf = (all: Matrix): number =>
    all.reduce((most, list) => Math.max(most, list.length), 0);
  checkSlots(height, widthOf([...lists, ...kinds]));
  if (isBody(section)) bodyWidths.set(draft, Math.max(bodyWidths.get(draft) ?? 0, widthOf(lists)));
  const first = section.nextOrdinal;
  const rows = Array.from({ length: height }, (_, index) => {
    const ordinal = first + index;
    const row = addUniqueLine<Row>(section.rows.root, `${ordinal}`);
    row.data = lists[index] ?? [];
    row.ordinal = ordinal;
    if (section.type !== 'head') row.source = LIST;
    return row;
  });
  section.data.push({ length: height, rows: () => rows });

  draft.steps.push(() => {
    const { root, closed } = draft.cols;
    const bodyWidth = closed ? leavesOf(root).length : bodyWidths.get(draft);
    if (!isBody(section) && withStub.has(draft) && bodyWidth && widthOf(lists) === bodyWidth + 1) {
      for (const row of rows) moveFirstToStub(row, section);
    }
    const width = widthOf([...rows.map(({ data }) => data as unknown[]), ...kinds]);
    if (!closed) for (let index = 0; index < width; index++) draft.cols.add(index);
    const all: Writable<Col>[] = leavesOf<Col>(root);
    // A calculated column has a header, but takes no value from a list.
    const stored = all.filter((col) => !col.compute);
    const cols = section.type === 'head' ? all : stored;
    if (width > cols.length) {
      const index = lists.findIndex((list) => list.length === width);
      fail(
        'invalid-value',
        `Row ${rows[Math.max(index, 0)]!.name} of ${section.place} has ${width} values for ${cols.length} columns. Declare more columns.`,
      );
    }
    stored.forEach((col, index) => {
      col.listIndex = index;
    });
    rows.forEach((row, y) => {
      const headers = row.source ? [] : (row.data as unknown[]);
      for (let x = 0; x < Math.max(headers.length, kinds[y]?.length ?? 0); x++) {
        const kind = (kinds[y]?.[x] ?? undefined) as string | undefined;
        const col = cols[x]!;
        if ((headers[x] ?? '') !== '') {
          section.cells.push({ row, col, kind, value: headers[x], header: true });
        } else if (kind) section.cells.push({ row, col, kind, fromSource: true });
      }
    });
  });
}
