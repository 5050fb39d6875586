import { textOf } from '../base/content.js';
import type { Plan } from '../layout/plan.js';

/** The id of the table, if other ids can start with it. */
export const idPrefixOf = ({ attrs, options }: Plan): string | undefined =>
  /^\S+$/.exec(`${attrs?.id ?? ''}`)?.[0] ?? options.idPrefix;

/** Stands in for a missing table id. It comes from the content, so server and browser agree. */
export function hashedId(content: unknown): string {
  let hash = 0;
  for (const letter of textOf(content)) hash = Math.imul(hash ^ letter.charCodeAt(0), 16_777_619);
  return `spanwise-${(hash >>> 0).toString(36)}`;
}
