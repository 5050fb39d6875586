import type { Attributes } from '../base/attributes.js';
import { failUnlocated } from '../base/errors.js';

/** Checks the attributes of a row or cell, and leaves an `id` or `ref` on its first use alone. */
export function claimIds(
  attrs: Attributes | undefined,
  used: Set<unknown>,
): Attributes | undefined {
  if (!attrs) return attrs;
  if (attrs.hidden) {
    failUnlocated(
      'invalid-attribute',
      'the hidden attribute would break spans. Set hidden on a Row or a Col, or use a rule with skip.',
    );
  }
  let claimed = attrs;
  for (const name of ['id', 'ref']) {
    const value = attrs[name];
    // A callback can serve many elements, whereas an id or an object ref stands for one.
    if (!value || typeof value === 'function') continue;
    if (used.has(value)) claimed = { ...claimed, [name]: undefined };
    used.add(value);
  }
  return claimed;
}
