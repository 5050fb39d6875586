import type { Kinds } from '../core/base/options.js';
import { TABLE } from '../core/options/kinds.js';
import { kindsAt } from '../core/options/of-features.js';
import { GRID_FEATURES } from '../features/all.js';
import type { RecordColOptions, RecordRowOptions, TableOptions } from '../features/options.js';
import { LABELS } from '../features/records/records.js';

/** The options of a whole table. */
export const SETTINGS = { ...TABLE, ...kindsAt(GRID_FEATURES, 'settings') } as Kinds<TableOptions>;

const { data: _, ...ofSection } = kindsAt(GRID_FEATURES, 'section') as Kinds<
  Omit<RecordRowOptions<unknown>, 'stripes'> & { data?: unknown }
>;

/** The options that come with a list of records. */
export const RECORDS: Kinds<RecordRowOptions<unknown> & RecordColOptions<unknown>> = {
  cols: '',
  stripes: 'boolean or list',
  ...LABELS,
  ...ofSection,
};
