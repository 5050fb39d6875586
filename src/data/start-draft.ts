import type { Attributes } from '../core/base/attributes.js';
import type { Kinds } from '../core/base/options.js';
import { readOptions } from '../core/base/options.js';
import { Draft } from '../core/draft/draft.js';
import type { AnyRecord, Stripes } from '../core/options/types.js';
import { GRID_FEATURES } from '../features/all.js';
import type { TableOptions } from '../features/options.js';
import type { Rules } from '../features/rules/options.js';
import { addRules } from '../features/rules/rules.js';
import { SETTINGS } from './kinds.js';

/** What every data function takes. */
export interface DataOptions<Row = AnyRecord> extends TableOptions {
  id?: string;
  className?: string;
  /** Any other attribute of the `<table>`. */
  attributes?: Attributes;
  rules?: readonly Rules<Row>[];
  stripes?: Stripes;
}

export const DATA: Kinds<DataOptions> = {
  ...SETTINGS,
  id: 'string',
  className: 'string',
  attributes: 'object',
  rules: 'list or object',
  stripes: 'boolean or list',
};

/** Validates the options of a data function and starts its draft. `kinds` has its specific options. */
export function startDraft(caller: string, given: object, kinds: Kinds<object>): Draft {
  const options = readOptions<DataOptions>(given, { ...kinds, ...DATA }, caller);
  const draft = new Draft(GRID_FEATURES);
  draft.configure(options, { ...kinds, attributes: '', rules: '', stripes: '' });
  draft.configure(options.attributes ?? {});
  addRules(draft, options.rules);
  draft.section().addStripes(options.stripes);
  return draft;
}
