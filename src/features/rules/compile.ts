import type { Props } from '../../core/base/attributes.js';
import { mergeAttributes, toAttributes } from '../../core/base/attributes.js';
import { fail, quote } from '../../core/base/errors.js';
import { pickBy } from '../../core/base/objects.js';
import type { Kinds } from '../../core/base/options.js';
import { readProps } from '../../core/base/options.js';
import type { Row } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import { parseSelector } from './selector.js';

const SETTER_KEYS = ['value', 'content', 'format', 'tag', 'skip', 'rowSpan', 'colSpan'];
const TARGET_SPECIFIC_KEYS = ['section', 'at', 'row', 'col', 'kind', ...SETTER_KEYS];
/** Any other key of a rule is an attribute. */
const RULE_OPTIONS: Kinds<object> = {
  ...Object.fromEntries(['target', ...TARGET_SPECIFIC_KEYS].map((name) => [name, ''])),
  section: 'string',
  kind: 'string',
  when: 'function',
  define: 'object',
  attributes: 'object',
  format: 'string, object or function',
  skip: 'boolean or function',
};
const ALLOWED = new Map([
  ['cell', TARGET_SPECIFIC_KEYS],
  ['row', ['section', 'at', 'row']],
  ['label', ['section', 'at', 'row', 'content']],
  ['col', ['section', 'at', 'col']],
  ['section', ['section']],
  ['table', []],
]);

/** Validates and compiles a rule. For a rule declared in a section, `section` is the root of its rows. */
export function compileRule(options: object, section?: Row): Rule {
  const props = options as Props & Omit<Partial<Rule>, 'at'> & { at?: string; attributes?: object };
  const { target = 'cell', row, col, kind, when, define } = props;
  const allowed =
    ALLOWED.get(target) ??
    fail(
      'invalid-selector',
      `A rule's target is one of ${[...ALLOWED.keys()].join(', ')}, not ${quote(target)}.`,
    );
  const given = TARGET_SPECIFIC_KEYS.filter((name) => props[name] !== undefined);
  const misplaced = given.find((name) => !allowed.includes(name));
  if (misplaced) {
    fail(
      'invalid-selector',
      `A rule with the target "${target}" cannot have ${misplaced}. Remove one of them.`,
    );
  }
  const [, own] = readProps(props, RULE_OPTIONS, 'a rule');
  const attrs = mergeAttributes(own, toAttributes(props.attributes, 'a rule'));
  return {
    target,
    row,
    col,
    kind,
    when,
    define,
    attrs,
    section: section ?? props.section,
    at: props.at === undefined ? undefined : parseSelector(props.at),
    sets: pickBy(props, (value, name) => value !== undefined && SETTER_KEYS.includes(name)),
  };
}
