import type { Kinds } from '../base/options.js';
import type { Features } from '../grid/features.js';
import { resolveFeatures } from '../grid/features.js';
import { TABLE } from '../options/kinds.js';
import { kindsAt } from '../options/of-features.js';
import { controls } from './controls/controls.js';
import { decimals } from './decimals/decimals.js';
import { details } from './details/details.js';
import { notes } from './notes/notes.js';
import type { RecordColOptions, RecordRowOptions, TableOptions } from './options.js';
import { outline } from './outline/outline.js';
import { LABELS, records } from './records/records.js';
import { rules } from './rules/rules.js';
import { sortLinks } from './sort-links/sort-links.js';
import { theme } from './theme/theme.js';
import { totals } from './totals/totals.js';

/** All features but `wrappers`, which only components need. */
export const GRID_FEATURES: Features = resolveFeatures([
  records,
  totals,
  rules,
  details,
  outline,
  theme,
  decimals,
  sortLinks,
  controls,
  notes,
]);

/** The options of a whole table. */
export const SETTINGS = { ...TABLE, ...kindsAt(GRID_FEATURES, 'settings') } as Kinds<TableOptions>;

const { data: _, ...ofSection } = kindsAt(GRID_FEATURES, 'section') as { data?: '' };

/** The options that come with a list of records. */
export const RECORDS = { cols: '', stripes: '', ...LABELS, ...ofSection } as Kinds<
  RecordRowOptions<never> & RecordColOptions<never>
>;
