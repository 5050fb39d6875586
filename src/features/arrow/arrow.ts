import { fromArrow } from '../../core/base/drivers/arrow.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { records } from '../records/records.js';

/** Arrow tables as records, read by their schema. */
export const arrow: FeatureDefinition<'arrow' | 'records'> = {
  name: 'arrow',
  needs: [records],
  unpack: fromArrow,
};
