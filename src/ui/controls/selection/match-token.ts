import type { SourceMatch } from '../../../server/protocol/protocol.js';
import { identityOfMatch } from '../../rows/source-match.js';

/** FNV-1a, to be short in a URL. */
function hashOf(parts: readonly unknown[]): string {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(parts)) {
    hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

/** The `of` in `selectedAll`, which ties a selection of all rows to exactly what matched. */
export class MatchTokens {
  /** For each token in the earlier form, the match under which it was first read. */
  readonly #upgraded = new Map<string, string>();

  of(match: SourceMatch, sourceKey: unknown): string {
    return hashOf(identityOfMatch(match, sourceKey));
  }

  fits(token: string, match: SourceMatch, sourceKey: unknown): boolean {
    const current = this.of(match, sourceKey);
    // A token that an earlier release stored hashes only the filters, not the groups, locale or time zone.
    const isOld = token === hashOf([match.words, match.search, match.filters, sourceKey]);
    if (isOld && !this.#upgraded.has(token)) this.#upgraded.set(token, current);
    return token === current || this.#upgraded.get(token) === current;
  }
}
