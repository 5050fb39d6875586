import { checkCount } from '../../../core/base/options.js';
import type { Control } from '../../controller/control.js';
import { pager } from './pager.js';

/** `pageSize`, `pageSizes` and `pager`. The row model cuts the pages, and this turns them. */
export const paging: Control<'paging'> = {
  name: 'paging',
  options: { pageSize: '', pageSizes: 'list', pager: 'function' },
  check({ pageSize, pageSizes }) {
    for (const size of [pageSize, ...(pageSizes ?? [])]) {
      if (size !== undefined) checkCount('pageSize', size);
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
