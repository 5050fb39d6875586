/** Makes a title from a key: `unit_price` and `unitPrice` give "Unit price". Acronyms stay. */
export function toTitle(key: string): string {
  // A key with a space was written for people, and one without letters has no words.
  if (/\s/.test(key) || !/\p{L}/u.test(key)) return capitalize(key);
  const shouts = key.includes('_') && key === key.toUpperCase();
  const words = key
    .replace(/(\p{Ll}|\d)(?=\p{Lu}\p{Ll})|(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$& ')
    .split(/[\s_.-]+/)
    .filter(Boolean)
    .map((word) => (shouts || !/\p{Lu}[\p{Lu}\d]/u.test(word) ? word.toLowerCase() : word));
  return capitalize(words.join(' '));
}

const capitalize = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
