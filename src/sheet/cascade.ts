import { type Attributes, mergeAttributes, unlessBlank } from '../grid/attributes.js';
import { failHere, locate, quote } from '../grid/errors.js';
import type { Format, Rule } from '../grid/grid.js';
import type { CellRef } from './cell-ref.js';
import type { Ref } from './ref.js';

/** How a cell is shown. */
export interface Look {
  attrs: Attributes | undefined;
  content: unknown;
  header: boolean;
  format?: Format;
  skip?: boolean;
  rowSpan?: number;
  colSpan?: number;
}

const resolve = (setter: unknown, ref: Ref, previous: unknown): unknown =>
  typeof setter === 'function' ? setter(ref, previous) : setter;

function applyAttributes(
  rule: Rule,
  ref: Ref,
  attrs: Attributes | undefined,
): Attributes | undefined {
  if (!rule.attrs) return attrs;
  const resolved: Record<string, unknown> = {};
  for (const name in rule.attrs) {
    const setter = rule.attrs[name];
    resolved[name] = /^(on|ref$)/.test(name)
      ? setter
      : unlessBlank(name, resolve(setter, ref, attrs?.[name]));
  }
  return mergeAttributes(attrs, resolved);
}

/** The attributes of a row, column, section or table after its rules. */
export function cascadeAttributes(
  ref: Ref,
  own: Attributes | undefined,
  rules: readonly Rule[] = ref.candidates,
): Attributes | undefined {
  try {
    return rules.reduce(
      (attrs, rule) => (rule.attrs && ref.passes(rule) ? applyAttributes(rule, ref, attrs) : attrs),
      own,
    );
  } catch (error) {
    throw locate(error, ref.describe());
  }
}

/**
 * Applies a cell's rules to `look`, in order. `show` gives the content that rules build on. It
 * is a callback because it needs the format that they gave.
 */
export function cascadeCell(
  ref: CellRef,
  look: Look,
  show: (format: Format | undefined) => unknown,
): void {
  // Settle the value first: a rule that sets it is tested against the value before it.
  if (ref.candidates.some((rule) => 'value' in rule.sets)) void ref.value;
  const rules = ref.candidates.filter((rule) => ref.passes(rule));
  const sets: Record<string, unknown> = { tag: look.header ? 'th' : 'td' };
  for (const rule of rules) {
    look.attrs = applyAttributes(rule, ref, look.attrs);
    for (const name in rule.sets) {
      if (name === 'value' || name === 'content') continue;
      // A column's format is not meant for its header, which may be a year.
      if (name === 'format' && ref.place.section.type === 'head' && !rule.section) continue;
      sets[name] = resolve(rule.sets[name], ref, sets[name]) ?? sets[name];
    }
  }
  const { tag, format, skip } = sets;
  if (tag !== 'td' && tag !== 'th') {
    failHere('invalid-value', `a rule's tag is "td" or "th", not ${quote(tag)}.`);
  }
  look.header = tag === 'th';
  look.skip = !!skip;
  look.rowSpan = toSpan(sets.rowSpan);
  look.colSpan = toSpan(sets.colSpan);
  if (skip) return;
  if (typeof format !== 'string') look.format = format as Format | undefined;
  look.content = typeof format === 'string' ? format : show(look.format);
  for (const { sets } of rules) {
    if ('content' in sets) {
      look.content = ref.sheet.display.content(resolve(sets.content, ref, look.content));
    }
  }
}

function toSpan(span: unknown): number | undefined {
  if (span === undefined || (Number.isInteger(span) && (span as number) > 0)) {
    return span as number | undefined;
  }
  return failHere('invalid-span', `a rule's span is a whole number from 1, not ${quote(span)}.`);
}
