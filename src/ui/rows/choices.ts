import { mapValues } from '../../core/base/objects.js';
import { fromPlain } from '../../data/aggregates/form.js';
import type { RowInput, RowSet } from './row-model.js';

/** The `choices` prop, with its dates and big numbers decoded. */
export const choicesProp = ({ options: { choices } }: RowInput): RowSet['choices'] =>
  choices &&
  mapValues(choices, (values) => (Array.isArray(values) ? values.map(fromPlain) : values));
