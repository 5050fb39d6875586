import type { Features } from '../core/grid/features.js';
import { resolveFeatures } from '../core/grid/features.js';
import { arrow } from './arrow/arrow.js';
import { calculations } from './calculations/calculations.js';
import { controls } from './controls/controls.js';
import { decimals } from './decimals/decimals.js';
import { details } from './details/details.js';
import { notes } from './notes/notes.js';
import { outline } from './outline/outline.js';
import { periods } from './periods/periods.js';
import { records } from './records/records.js';
import { rollUp } from './roll-up/roll-up.js';
import { rules } from './rules/rules.js';
import { sortLinks } from './sort-links/sort-links.js';
import { theme } from './theme/theme.js';
import { totals } from './totals/totals.js';
import { wrapping } from './wrapping/wrapping.js';

/** All features but `wrappers`, which only components need. */
export const GRID_FEATURES: Features = resolveFeatures([
  records,
  arrow,
  periods,
  calculations,
  totals,
  rollUp,
  rules,
  details,
  outline,
  theme,
  decimals,
  sortLinks,
  controls,
  notes,
  wrapping,
]);
