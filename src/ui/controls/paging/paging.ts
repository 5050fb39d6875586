import { fail, quote } from '../../../core/base/errors.js';
import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { ownLineOf } from '../../../core/grid/headings.js';
import { chainOf } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import { countRecords, createPager, mapBodies } from '../../../data/query/axes.js';
import type { Control, Drawing, Stage } from '../../interactive/control.js';
import { namedLine } from '../../interactive/names.js';
import type { Server } from '../server/server.js';
import { isOnServer, isUnsettled } from '../server/server.js';
import { pager } from './pager.js';
import type { Paging, PagingView } from './types.js';

export const paging: Control<Paging, Server> = {
  options: { pageSize: '', pageSizes: 'list', pager: 'function' },
  check({ pageSize, pageSizes }) {
    for (const size of [pageSize, ...(pageSizes ?? [])]) {
      if (size !== undefined && !isPageSize(size)) {
        fail('invalid-option', `pageSize is a whole number from 1, not ${quote(size)}.`);
      }
    }
  },
  state: {
    page: { initial: 0, read: readCount },
    pageSize: { initial: 0, read: readCount, optional: true },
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
  steps: {
    page(grid, stage) {
      const page = Math.min(stage.state.page, countPages(stage) - 1);
      stage.correct({ page });
      const size = localSizeOf(stage);
      return stage.memo(cut, stage.memo(createPager, grid), page * (size ?? 0), size ?? Infinity);
    },
  },
  view: (stage): PagingView => ({ pages: countPages(stage) }),
  draw(stage, view) {
    const [own, size] = [stage.options.pager, sizeOf(stage)];
    const words = knowsPages(stage)
      ? stage.words
      : { ...stage.words, pageStatus: stage.words.pageNumber };
    return {
      below: own ? own(view) : size ? pager({ ...stage, words }, countPages(stage), size) : null,
      extent: extentOf(stage),
    };
  },
};

const isPageSize = (size: number): boolean => Number.isInteger(size) && size > 0;

/** A URL gives a number as text. */
function readCount(stored: unknown): number | undefined {
  const count = /^(string|number)$/.test(typeof stored) ? Math.trunc(Number(stored)) : Number.NaN;
  return count > 0 ? count : undefined;
}

/** A page that starts within a tree repeats the ancestors of its first row. */
export function cut(pages: ReturnType<typeof createPager>, start: number, count: number): Grid {
  const page = pages(start, count);
  if (!start || !page.settings.isTree) return page;
  return mapBodies(page, ({ rows }) => {
    const shown = toArray(rows.shown);
    // The headings of an outline are repeated already, and the tree lies within them.
    const at = shown.findIndex((row) => row.role !== 'heading');
    const groups = at < 0 ? [] : chainOf(namedLine(shown[at]!).parent!);
    const ancestors = groups.flatMap(
      (group) => (group.role === 'parent' && ownLineOf(group)) || [],
    );
    return { ...rows, shown: shown.toSpliced(at, 0, ...ancestors) };
  });
}

export function sizeOf({
  options,
  state,
}: Pick<Stage<Paging>, 'options' | 'state'>): number | undefined {
  const fixed = options.pageSize ?? options.pageSizes?.[0];
  return fixed && isPageSize(state.pageSize) ? state.pageSize : fixed;
}

/** The size of a page, if it is this table that cuts its rows into pages. */
export const localSizeOf = (stage: Stage<Paging & Server>): number | undefined =>
  isOnServer(stage.options) ? undefined : sizeOf(stage);

/** How many pages the count of rows makes, if there is a count. */
function countedPages(stage: Stage<Paging & Server>): number | undefined {
  const { rowCount = countRows(stage.after.folds) } = stage.options;
  if (rowCount === null) return undefined;
  return Math.max(1, Math.ceil(rowCount / (sizeOf(stage) ?? Infinity)));
}

/** While rows load, the count may be an old one or none, and so is no reason to leave a page. */
function knowsPages(stage: Stage<Paging & Server>): boolean {
  const pages = countedPages(stage);
  if (pages === undefined || !isUnsettled(stage.options)) return pages !== undefined;
  return stage.state.page < pages && !!(stage.options.rowCount ?? countRows(stage.base));
}

/** Without a count, the pages up to this one, and one more if this one is full. */
function countPages(stage: Stage<Paging & Server>): number {
  if (knowsPages(stage)) return countedPages(stage)!;
  const size = sizeOf(stage);
  const { hasMore = countRecords(stage.base) >= size! } = stage.options;
  return size ? stage.state.page + (hasMore ? 2 : 1) : 1;
}

function extentOf(stage: Stage<Paging & Server>): Drawing['extent'] {
  const { rowCount } = stage.options;
  if (rowCount === undefined) return undefined;
  return { before: stage.state.page * (sizeOf(stage) ?? 0), count: rowCount ?? undefined };
}
