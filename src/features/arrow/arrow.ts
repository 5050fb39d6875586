import { fromArrow } from '../../core/base/drivers/arrow.js';
import type { Feature } from '../../core/grid/features.js';
import { records } from '../records/records.js';

/** Arrow tables as records, read by their schema. */
export const arrow: Feature<'arrow' | 'records'> = {
  name: 'arrow',
  needs: [records],
  unpack: fromArrow,
};
