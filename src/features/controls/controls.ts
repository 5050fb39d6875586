import type { Kinds } from '../../core/base/options.js';
import { checkChoice } from '../../core/base/options.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';

export interface ControlsOptions {
  /** The column's filter in an interactive table: a text box, a list of its values, or a range. */
  filter?: 'text' | 'select' | 'range';
  /** `false` leaves the column out of an interactive table's list of columns. */
  hideable?: boolean;
  /** Lets a narrow interactive table hide the column. 1 is hidden last; without a priority, never. */
  priority?: number;
}

/** Column options that only an interactive table uses. Others accept them, so tables can share columns. */
export const controls: FeatureDefinition<'controls'> = {
  name: 'controls',
  options: {
    inherited: {
      filter: 'string',
      hideable: 'boolean',
      priority: 'number',
    } satisfies Kinds<ControlsOptions>,
  },
  read: {
    col(_, __, { filter }: ControlsOptions, place) {
      if (filter) checkChoice(`At ${place}: filter`, filter, ['text', 'select', 'range']);
    },
  },
};
