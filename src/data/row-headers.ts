import type { Draft } from '../draft/draft.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { fail, locate, quote } from '../grid/errors.js';
import { addUniqueLine, leavesOf } from '../grid/lines.js';

/**
 * `true` or a number makes the leading columns headers. A list, or a function of each row's data,
 * gives labels for a stub.
 */
export type RowHeaders<Row, Content = unknown> =
  boolean | number | readonly Content[] | ((record: Row, index: number) => Content);

export function addRowHeaders(
  draft: Draft,
  section: SectionDraft,
  headers: RowHeaders<never> | undefined,
): void {
  if (!headers) return;
  // As a step, this comes after the one that finds the columns.
  draft.steps.push(() => {
    const unlabelled = section.dataRows.filter((row) => row.label === undefined);
    if (typeof headers === 'function') {
      for (const row of unlabelled) {
        try {
          row.label = headers(row.data as never, row.ordinal!);
        } catch (error) {
          throw locate(error, `the header of record ${row.ordinal}`);
        }
      }
    } else if (Array.isArray(headers)) {
      headers.forEach((label, index) => {
        const { root } = section.rows;
        const row = unlabelled[index] ?? addUniqueLine(root, `${root.children!.size}`);
        row.label = label ?? null;
      });
    } else if (typeof headers === 'number' || headers === true) {
      for (const col of leavesOf(draft.cols.root).slice(0, Number(headers))) col.header = true;
    } else {
      fail(
        'invalid-option',
        `rowHeaders is true, a number, a list or a function, not ${quote(headers)}. To make a field the header, give its column header: true.`,
      );
    }
  });
}
