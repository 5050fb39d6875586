// A rule selects cells, rows, columns, sections or the table, and sets their attributes, value or
// content. Matching rules apply in order, as in a CSS cascade. Callbacks and formulas read the table
// through views, whose values are computed lazily, once for each render.

import { perObject } from '../../core/base/per-object.js';
import type { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import type { Rule } from '../../core/grid/rule.js';
import { rejectMarker } from '../../core/jsx/collect.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import { compileRule } from './compile.js';
import { RuledSheet } from './open-sheet.js';

const rulesOf = perObject((_: Draft): Rule[] => []);

/** Compiles rules and adds them to the draft. With a `section`, they apply to that section alone. */
export function addRules(draft: Draft, given: unknown, section?: SectionDraft): void {
  for (const rule of [given ?? []].flat(2)) {
    if (rule) rulesOf(draft).push(compileRule(rule, section?.rows.root));
  }
}

/** Rules, which style and compute what they select, and formulas in cells. */
export const rules: FeatureDefinition<'rules'> = {
  name: 'rules',
  options: { table: { rules: 'list or object' } },
  read: {
    table: (draft, options) => addRules(draft, options.rules),
    Rule(draft, props, { place, section, row, col }) {
      if (row ?? col) rejectMarker('Rule', place);
      addRules(draft, props, section);
    },
  },
  finish: (draft) => (grid) => {
    const added = rulesOf(draft);
    // A rule that sets values invalidates the cache of totals that pages share.
    const totals = added.some(({ sets }) => 'value' in sets) ? undefined : grid.totals;
    return { ...grid, totals, rules: [...(grid.rules ?? []), ...added] };
  },
  sheet: RuledSheet,
  // A rule may put a header anywhere.
  arrange: (grid) => ({ isIrregular: grid.rules?.some(({ sets }) => sets.tag) }),
};
