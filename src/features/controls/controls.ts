import type { Kinds } from '../../core/base/options.js';
import { checkChoice } from '../../core/base/options.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';

export interface ControlsOptions {
  /** In an interactive table, a filter of its own: a text, a list of its values, or a range. */
  filter?: 'text' | 'select' | 'range';
  /** `false` leaves it out of an interactive table's list of columns. */
  hideable?: boolean;
  /** Lets it give way in a narrow interactive table. 1 is kept longest, and none always. */
  priority?: number;
}

/** The options of a column that only an interactive table acts on, so that tables can share columns. */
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
