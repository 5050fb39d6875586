import type { Attributes } from '../base/attributes.js';
import { failUnlocated } from '../base/errors.js';

/** Validates the attributes of a row or cell, and removes an `id` or `ref` that is already in use. */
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
    // A callback ref can serve many elements, whereas an id or an object ref identifies one.
    if (!value || typeof value === 'function') continue;
    if (used.has(value)) claimed = { ...claimed, [name]: undefined };
    used.add(value);
  }
  return claimed;
}
