/** FNV-1a in base 36, which is short enough for an id or a URL. Stored selections depend on its results. */
export function hashOf(text: string, seed: number): string {
  let hash = seed;
  for (const character of text) hash = Math.imul(hash ^ character.codePointAt(0)!, 0x01000193);
  return (hash >>> 0).toString(36);
}
