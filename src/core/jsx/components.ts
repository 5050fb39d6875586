import { fail, quote } from '../base/errors.js';
import { checkNames } from '../base/options.js';

const TAGS = ['table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'] as const;

export type TableTag = (typeof TAGS)[number];

/** The user's components, by the tag that each renders. */
export type TagComponents = Readonly<Partial<Record<string, unknown>>>;

export function readComponents(components: unknown, more: readonly string[] = []): TagComponents {
  const parts = (components ?? {}) as TagComponents;
  checkNames('components', parts, [...TAGS, ...more]);
  for (const [tag, part] of Object.entries(parts)) {
    if (part && !/^(function|object|string)$/.test(typeof part)) {
      fail('invalid-option', `components.${tag} must be a component, not ${quote(part)}.`);
    }
  }
  return parts;
}
