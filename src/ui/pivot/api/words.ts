import type { Direction } from '../../../core/grid/grid.js';
import type { FormatCount } from '../../../core/values/locale.js';
import type { ShowAs } from '../../../data/pivots/show-as.js';
import { isRefusal } from '../../rows/status.js';

/** The texts of a `PivotTable`. The records behind a cell have those of any interactive table. */
export interface PivotWords {
  /** Names the panel, for a screen reader. */
  arrangement: string;
  /** The titles of the zones. */
  fields: string;
  rows: string;
  cols: string;
  values: string;
  filters: string;
  /** Shown in an empty zone. */
  dropHere: string;
  swapAxes: string;

  /** `zone` is its title. */
  moveTo(zone: string): string;
  moveEarlier: string;
  moveLater: string;
  remove: string;
  openAll: string;
  closeAll: string;
  sortAscending: string;
  sortDescending: string;
  editFilter: string;
  /** These name a button for a screen reader, given the title of its value or field. */
  addValue(title: string): string;
  actionsFor(title: string): string;

  showAs: string;
  plainValue: string;
  shownAs(way: ShowAs): string;
  along: string;
  /** A change or a running total, given the titles of the fields that it follows. Those are empty if there are none. */
  trend(shownAs: string, fields: string): string;

  /** Names a filter's dialog. */
  filterOf(title: string): string;
  search: string;
  all: string;
  none: string;
  onlyMatches: string;
  noMembers: string;
  min: string;
  max: string;
  done: string;
  /** Below a list that has only the first members that match. */
  firstMembers(shown: number, count: number): string;
  /** What a filter lets through. A long list of labels is cut off, and `count` is its whole length. */
  only(labels: readonly string[], count: number): string;
  allBut(labels: readonly string[], count: number): string;
  range(min: string | undefined, max: string | undefined): string;

  total: string;
  subtotal: string;
  noData: string;
  /** The label of the line that stands for the members past the first `shown`. */
  showMore(shown: number, count: number): string;
  /** Names a cell without text, for a screen reader. */
  emptyCell: string;
  /** The title of the records behind a cell, given the labels of its groups. */
  recordsOf(labels: readonly string[]): string;
  close: string;

  export: string;
  csv: string;
  xlsx: string;
  print: string;
  exportFailed(error: unknown): string;
  /** The message of a source's failure, given what was thrown. */
  loadFailed(error: unknown): string;
  loading: string;
  retry: string;
  /** The message of an arrangement that has no table, given the `TableError`. */
  cannotShow(error: unknown): string;

  /** These are read out after a change. `position` counts from 1. */
  moved(title: string, zone: string, position: number, count: number): string;
  removed(title: string): string;
  axesSwapped: string;
  levelToggled(title: string, isOpen: boolean): string;
  /** There is no direction once the sort is undone. */
  sortedBy(title: string, direction: Direction | undefined): string;
  showing(title: string): string;
}

const SHOWN_AS: Readonly<Record<ShowAs, string>> = {
  shareOfRow: '% of row',
  shareOfCol: '% of column',
  shareOfTotal: '% of total',
  shareOfParent: '% of parent row',
  runningTotal: 'Running total',
  previous: 'Previous',
  change: 'Change',
  percentChange: '% change',
};

const messageOf = (error: unknown): string => (error as Error | undefined)?.message ?? `${error}`;

export function englishPivotWords(count: FormatCount): PivotWords {
  const list = (labels: readonly string[], length: number): string =>
    labels.join(', ') +
    (length > labels.length ? ` and ${count(length - labels.length)} more` : '');
  return {
    arrangement: 'Pivot fields',
    fields: 'Fields',
    rows: 'Rows',
    cols: 'Columns',
    values: 'Values',
    filters: 'Filters',
    dropHere: 'Drop a field here',
    swapAxes: 'Swap rows and columns',

    moveTo: (zone) => `Move to ${zone}`,
    moveEarlier: 'Move earlier',
    moveLater: 'Move later',
    remove: 'Remove',
    openAll: 'Open all groups',
    closeAll: 'Close all groups',
    sortAscending: 'Sort ascending',
    sortDescending: 'Sort descending',
    editFilter: 'Filter…',
    addValue: (title) => `Add ${title} to the values`,
    actionsFor: (title) => `Move or remove ${title}`,

    showAs: 'Show as',
    plainValue: 'Plain value',
    shownAs: (way) => SHOWN_AS[way],
    along: 'Along',
    trend: (way, fields) => (fields ? `${way} by ${fields}` : `${way}, with no field to follow`),

    filterOf: (title) => `Filter ${title}`,
    search: 'Search',
    all: 'All',
    none: 'None',
    onlyMatches: 'Only these',
    noMembers: 'Nothing matches.',
    min: 'From',
    max: 'To',
    done: 'Done',
    firstMembers: (shown, all) =>
      `The first ${count(shown)} of ${count(all)}. Search to find others.`,
    only: (labels, length) => list(labels, length) || 'None',
    allBut: (labels, length) => `All but ${list(labels, length)}`,
    range: (min, max) => (min && max ? `${min} to ${max}` : min ? `From ${min}` : `Up to ${max}`),

    total: 'Total',
    subtotal: 'Subtotal',
    noData: 'No data',
    showMore: (shown, all) => `Show more (${count(shown)} of ${count(all)})`,
    emptyCell: 'Empty',
    recordsOf: (labels) => (labels.length ? `Records of ${labels.join(', ')}` : 'All records'),
    close: 'Close',

    export: 'Export',
    csv: 'Download CSV',
    xlsx: 'Download Excel file',
    print: 'Print',
    exportFailed: () => 'The table could not be exported. Try again, or add a filter.',
    loadFailed: (error) =>
      isRefusal(error)
        ? 'The table could not be loaded. Close some groups, or change the fields or the filters.'
        : 'The table could not be loaded.',
    loading: 'Loading…',
    retry: 'Try again',
    cannotShow: (error) =>
      (error as { code?: unknown }).code === 'limit'
        ? 'This table is too large. Close some groups, or add a filter.'
        : `This table cannot be shown. ${messageOf(error)}`,

    moved: (title, zone, position, all) =>
      `${title} is in ${zone}, ${count(position)} of ${count(all)}`,
    removed: (title) => `${title} removed`,
    axesSwapped: 'Rows and columns swapped',
    levelToggled: (title, isOpen) => `All groups of ${title} ${isOpen ? 'opened' : 'closed'}`,
    sortedBy: (title, direction) =>
      direction
        ? `Sorted by ${title}, ${direction === 'asc' ? 'ascending' : 'descending'}`
        : 'Not sorted',
    showing: (title) => `Showing ${title}`,
  };
}
