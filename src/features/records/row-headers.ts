import { fail, locate, quote } from '../../core/base/errors.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import { addUniqueLine } from '../../core/grid/grow.js';
import { countChildren, leavesOf } from '../../core/grid/lines.js';
import type { Col, Row, Writable } from '../../core/grid/model.js';
import type { RowHeaders } from './options.js';

export function addRowHeaders<Item>(
  draft: Draft,
  section: SectionDraft,
  headers: RowHeaders<Item> | undefined,
): void {
  if (!headers) return;
  // Deferred, so that it runs after the step that infers the columns.
  draft.steps.push(() => {
    const unlabelled = (): Writable<Row>[] =>
      section.data.flatMap((data) => data.rows()).filter((row) => row.label === undefined);
    if (typeof headers === 'function') {
      for (const row of unlabelled()) {
        try {
          row.label = headers(row.data as Item, row.ordinal!);
        } catch (error) {
          throw locate(error, `the header of record ${row.ordinal}`);
        }
      }
    } else if (Array.isArray(headers)) {
      const rows = unlabelled();
      headers.forEach((label, index) => {
        const { root } = section.rows;
        const row = rows[index] ?? addUniqueLine<Row>(root, `${countChildren(root)}`);
        row.label = label ?? null;
      });
    } else if (typeof headers === 'number' || headers === true) {
      const cols: Writable<Col>[] = leavesOf<Col>(draft.cols.root);
      for (const col of cols.slice(0, Number(headers))) col.header = true;
    } else {
      fail(
        'invalid-option',
        `rowHeaders is true, a number, a list or a function, not ${quote(headers)}. To make a field the header, give its column header: true.`,
      );
    }
  });
}
