import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { Periods } from '../../core/values/periods.js';
import { records } from '../records/records.js';

/** The `by` of a `groupBy` field, which groups dates by day, week, month, quarter or year. */
export const periods: FeatureDefinition<'periods' | 'records'> = {
  name: 'periods',
  needs: [records],
  periods: Periods,
};
