import { textOf } from '../base/content.js';
import { hashOf } from '../base/hash.js';
import type { Plan } from '../layout/plan.js';

/** The prefix for generated ids: the table's id if it has no spaces, or else the `idPrefix` option. */
export const idPrefixOf = ({ attrs, options }: Plan): string | undefined =>
  /^\S+$/.exec(`${attrs?.id ?? ''}`)?.[0] ?? options.idPrefix;

/** The fallback for a missing table id: a hash of the content, so that server and browser agree. */
export const hashedId = (content: unknown): string => `spanwise-${hashOf(textOf(content), 0)}`;
