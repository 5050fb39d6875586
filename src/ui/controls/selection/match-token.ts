import { hashOf } from '../../../core/base/hash.js';
import type { SourceMatch } from '../../../server/protocol/protocol.js';
import { identityOfMatch } from '../../rows/source-match.js';

const tokenOf = (parts: readonly unknown[]): string => hashOf(JSON.stringify(parts), 0x811c9dc5);

/** The `of` in `selectedAll`, which ties a selection of all rows to exactly what matched. */
export class MatchTokens {
  /** For each token in the earlier form, the match under which it was first read. */
  readonly #upgraded = new Map<string, string>();

  of(match: SourceMatch, sourceKey: unknown): string {
    return tokenOf(identityOfMatch(match, sourceKey));
  }

  fits(token: string, match: SourceMatch, sourceKey: unknown): boolean {
    const current = this.of(match, sourceKey);
    // A token that an earlier release stored hashes only the filters, not the groups, locale or time zone.
    const isOld = token === tokenOf([match.words, match.search, match.filters, sourceKey]);
    if (isOld && !this.#upgraded.has(token)) this.#upgraded.set(token, current);
    return token === current || this.#upgraded.get(token) === current;
  }
}
