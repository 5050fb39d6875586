import type { Attributes } from '../../../core/base/attributes.js';
import { mergeAttributes } from '../../../core/base/attributes.js';
import type { Tag } from '../../../core/base/content.js';
import { createTag } from '../../../core/base/content.js';
import type { Plan } from '../../../core/layout/plan.js';

/** Locks the columns at their measured widths. Only content that cannot wrap makes a column wider. */
export function withLockedWidths(plan: Plan, widths: readonly (number | undefined)[]): Plan {
  let x = 0;
  const toCol = (attrs: Attributes = {}): Tag => {
    const held = widths[x++];
    const style = { width: `${held}px`, minWidth: `${held}px` };
    return createTag('col', held === undefined ? attrs : mergeAttributes(attrs, { style })!);
  };
  const preamble = plan.preamble.map((tag) => {
    if (tag.tag !== 'colgroup') return tag;
    const { span = 1, ...attrs } = tag.attrs;
    const own = (tag.content as Tag[] | undefined) ?? new Array(span as number).fill(undefined);
    const cols = own.map((col) => toCol(col?.attrs));
    return createTag('colgroup', attrs, cols);
  });
  if (x) return { ...plan, preamble };
  const cols = widths.map(() => toCol());
  return { ...plan, preamble: [...preamble, createTag('colgroup', {}, cols)] };
}
