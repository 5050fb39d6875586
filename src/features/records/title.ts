const IDENTIFIER = /^_*\p{L}[\p{L}\d_]*$|^\p{Ll}{2,}([.-]\p{Ll}[\p{L}\d]+)+$/u;
const CASE_BOUNDARY =
  /(\p{Ll}|\d)(?=\p{Lu}\p{Ll})|(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu;

/** Makes a title from an identifier: `unit_price` and `unitPrice` give "Unit price". */
export function toTitle(given: string): string {
  const key = given.trim();
  const words = key
    .replace(CASE_BOUNDARY, '$& ')
    .split(/[\s_.-]+/)
    .filter(Boolean);
  // Case changes between very short words are not word boundaries, as in pH, mRNA and NaCl.
  const isMixedCaseWord =
    /^[\p{L}\d]+$/u.test(key) && (words[0]!.length < 2 || words.every(({ length }) => length < 3));
  if (!IDENTIFIER.test(key) || isMixedCaseWord) return capitalize(key);
  const isUpperSnakeCase = key.includes('_') && key === key.toUpperCase();
  const isAcronym = (word: string): boolean => !isUpperSnakeCase && /\p{Lu}[\p{Lu}\d]/u.test(word);
  return capitalize(words.map((word) => (isAcronym(word) ? word : word.toLowerCase())).join(' '));
}

/** Capitalizes the first word, but only if it is all lower case. */
const capitalize = (text: string): string =>
  text.replace(/^(?![µμ])\p{Ll}(?=[\p{Ll}\d]*(\s|$))/u, (letter) => letter.toUpperCase());
