import { fail, quote } from '../../../core/base/errors.js';
import type { Control } from '../../controller/control.js';
import { pager } from './pager.js';

/** `pageSize`, `pageSizes` and `pager`. The row model cuts the pages, and this turns them. */
export const paging: Control<'paging'> = {
  name: 'paging',
  options: { pageSize: '', pageSizes: 'list', pager: 'function' },
  check({ pageSize, pageSizes }) {
    for (const size of [pageSize, ...(pageSizes ?? [])]) {
      if (size !== undefined && !(Number.isInteger(size) && size > 0)) {
        fail('invalid-option', `pageSize is a whole number from 1, not ${quote(size)}.`);
      }
    }
  },
  words: (count) => ({
    pages: 'Pages',
    previous: 'Previous',
    next: 'Next',
    pageStatus: (page, pages) => `Page ${count(page)} of ${count(pages)}`,
    pageNumber: (page) => `Page ${count(page)}`,
    rowRange: (first, last, rows) =>
      `${first === last ? '' : `${count(first)}–`}${count(last)} of ${count(rows)}`,
    goToPage: 'Go to page',
    pageSize: 'Rows per page',
  }),
  create: () => ({
    render(context) {
      const { options, page, view } = context;
      return {
        below: options.pager ? options.pager(view) : page.size ? pager(context, page.size) : null,
      };
    },
  }),
};
