import type { Feature } from '../../grid/features.js';
import { refuseMarker } from '../../jsx/collect.js';

/** Rules, which style and compute what they select, and formulas in cells. */
export const rules: Feature<'rules'> = {
  name: 'rules',
  options: { table: { rules: '' } },
  read: {
    table: (draft, options) => draft.addRules(options.rules),
    Rule(draft, props, { place, section, row, col }) {
      if (row ?? col) refuseMarker('Rule', place);
      draft.addRules(props, section);
    },
  },
};
