import { Draft, TABLE_OPTIONS } from '../draft/draft.js';
import type { Stripes, TableOptions } from '../draft/options.js';
import type { Attributes, Props } from '../grid/attributes.js';
import { checkOptions } from '../grid/options.js';
import type { Rules } from '../rules/options.js';
import type { AnyRecord } from '../rules/views.js';

/** What every data function takes. */
export interface DataOptions<Row = AnyRecord> extends TableOptions {
  id?: string;
  className?: string;
  /** Any other attribute of the `<table>`. */
  attributes?: Attributes;
  rules?: readonly Rules<Row>[];
  stripes?: Stripes;
}

const SHARED = ['id', 'className', 'attributes', 'rules', 'stripes'];

/** Starts the table of a data function, whose own options are `own`. */
export function startDraft(caller: string, options: object, own: readonly string[]): Draft {
  checkOptions(caller, options, [...own, ...SHARED, ...TABLE_OPTIONS]);
  const { attributes = {}, rules, stripes } = options as DataOptions;
  const draft = new Draft();
  draft.configure(options as Props, [...own, 'attributes', 'rules', 'stripes']);
  draft.configure(attributes);
  draft.addRules(rules);
  draft.section().addStripes(stripes);
  return draft;
}
