import type { Attributes } from '../../core/base/attributes.js';
import { mergeAttributes, unlessBlank } from '../../core/base/attributes.js';
import { failUnlocated, locate, quote } from '../../core/base/errors.js';
import type { Col, Row } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import { cellAt } from '../../core/grid/slots.js';
import type { BoxStyle, Cascade } from '../../core/sheet/cascade.js';
import type { Format } from '../../core/values/display.js';
import type { Sheet, Target } from './sheet.js';

/** The format of a cell whose text a rule wrote, so that exports do not apply the column's format. */
const UNFORMATTED: Format = (value) => value;

const resolve = (setter: unknown, view: Target, previous: unknown): unknown =>
  typeof setter === 'function' ? setter(view, previous) : setter;

function applyAttributes(
  rule: Rule,
  view: Target,
  attrs: Attributes | undefined,
): Attributes | undefined {
  if (!rule.attrs) return attrs;
  const resolved: Record<string, unknown> = {};
  for (const name in rule.attrs) {
    const setter = rule.attrs[name];
    resolved[name] = /^(on|ref$)/.test(name)
      ? setter
      : unlessBlank(name, resolve(setter, view, attrs?.[name]));
  }
  return mergeAttributes(attrs, resolved);
}

/** The attributes of a row, column, section or table after its rules. */
function cascadeAttributes(
  view: Target,
  own: Attributes | undefined,
  rules: readonly Rule[] = view.candidates,
): Attributes | undefined {
  try {
    return rules.reduce(
      (attrs, rule) =>
        rule.attrs && view.passes(rule) ? applyAttributes(rule, view, attrs) : attrs,
      own,
    );
  } catch (error) {
    throw locate(error, view.describe());
  }
}

/** Applies the rules of the cell in a slot to `box`, in order, and gives the cell's content. */
function cascadeCell(sheet: Sheet, row: Row, col: Col, box: BoxStyle): unknown {
  const view = sheet.cellView(row, col);
  // Compute the value first: a rule that sets it is tested against the value before it.
  if (view.candidates.some((rule) => 'value' in rule.sets)) void view.value;
  const rules = view.candidates.filter((rule) => view.passes(rule));
  // A pivot's total is not computed from its cells, so a format meant for their new values would not fit it.
  const total = cellAt(row, col)?.total;
  const keepsFormat =
    total && !total.aggregate && rules.some((rule) => 'value' in rule.sets && view.isSpared(rule));
  const sets: Record<string, unknown> = { tag: box.tag };
  for (const rule of rules) {
    box.attrs = applyAttributes(rule, view, box.attrs);
    for (const name in rule.sets) {
      if (name === 'value' || name === 'content') continue;
      // By default, a format for a column skips its header, which may be a year.
      if (name === 'format' && view.address.section.type === 'head' && !rule.section) continue;
      if (name === 'format' && keepsFormat && view.isSpared(rule)) continue;
      sets[name] = resolve(rule.sets[name], view, sets[name]) ?? sets[name];
    }
  }
  const { tag, format, skip } = sets;
  if (tag !== 'td' && tag !== 'th') {
    failUnlocated('invalid-value', `a rule's tag is "td" or "th", not ${quote(tag)}.`);
  }
  box.tag = tag;
  box.skip = !!skip;
  box.rowSpan = toSpan(sets.rowSpan);
  box.colSpan = toSpan(sets.colSpan);
  if (skip) return undefined;
  box.format = typeof format === 'string' ? UNFORMATTED : (format as Format | undefined);
  return applyContent(
    rules,
    view,
    typeof format === 'string' ? format : sheet.content(row, col, box.format, view.revalued),
  );
}

/** The attributes and the content of a row's label, after the rules with the target `label`. */
export function cascadeLabel(
  sheet: Sheet,
  row: Row,
  label: unknown,
): [attrs: Attributes | undefined, content: unknown] {
  const { display, matcher } = sheet;
  if (!sheet.cascade) return [row.labelAttrs, display.content(label)];
  const view = sheet.rowView(row);
  const rules = matcher.select('label', view.address).filter((rule) => view.passes(rule));
  return [
    cascadeAttributes(view, row.labelAttrs, rules),
    applyContent(rules, view, display.content(label)),
  ];
}

const applyContent = (rules: readonly Rule[], view: Target, shown: unknown): unknown =>
  rules.reduce(
    (content, { sets }) =>
      'content' in sets
        ? view.sheet.display.content(resolve(sets.content, view, content))
        : content,
    shown,
  );

function toSpan(span: unknown = 1): number {
  if (typeof span === 'number' && Number.isInteger(span) && span > 0) return span;
  return failUnlocated(
    'invalid-span',
    `a rule's span is a whole number from 1, not ${quote(span)}.`,
  );
}

export const cascadeOf = (sheet: Sheet): Cascade => ({
  table: (own) => cascadeAttributes(sheet.table, own),
  section: (section, own) => cascadeAttributes(sheet.sectionView(section), own),
  row: (row, own) => cascadeAttributes(sheet.rowView(row), own),
  col: (col, section, own) =>
    cascadeAttributes(sheet.colView(col), own, sheet.matcher.select('col', { section, col })),
  reaches: (col, section) => sheet.matcher.reaches(col, section),
  cell(row, col, box) {
    const content = cascadeCell(sheet, row, col, box);
    sheet.release(row, col);
    return content;
  },
  label(row, label, box) {
    const [attrs, content] = cascadeLabel(sheet, row, label);
    box.attrs = attrs;
    return content;
  },
});
