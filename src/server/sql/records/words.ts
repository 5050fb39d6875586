import { remember } from '../../../core/base/remember.js';
import { textFolderOf } from '../../../data/matching/text-folding.js';
import type { Dialect } from '../dialects/dialect.js';
import { NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';

// Engines differ in how they fold case and accents, and some cannot at all. So a word becomes a pattern
// that lists, for each of its letters, every variant that an in-memory search would match.

/** Unicode ranges: the alphabets from Latin to Arabic, extended Latin and Greek, and kana. */
const BLOCKS = [
  [0x21, 0x7e],
  [0xa1, 0x6ff],
  [0x1e00, 0x1fff],
  [0x3041, 0x30ff],
] as const;

interface Alphabet {
  /** Each character's folded form: "o" for "Ó", "ss" for "ß", and nothing for a combining accent. */
  readonly simple: ReadonlyMap<string, string>;
  /** The inverse: all characters that have each folded form. */
  readonly spellings: ReadonlyMap<string, readonly string[]>;
}

const alphabets = new Map<string, Alphabet>();
const MAX_ALPHABETS = 20;

function alphabetOf(locale: string): Alphabet {
  if (alphabets.size > MAX_ALPHABETS) alphabets.clear();
  return remember(alphabets, locale, () => {
    const simplify = textFolderOf(locale);
    const [simple, spellings] = [new Map<string, string>(), new Map<string, string[]>()];
    for (const [first, last] of BLOCKS) {
      for (let code = first; code <= last; code++) {
        const character = String.fromCharCode(code);
        const plain = simplify(character);
        if (/\s|\p{Cn}/u.test(plain + character)) continue;
        simple.set(character, plain);
        remember(spellings, plain, () => []).push(character);
      }
    }
    return { simple, spellings };
  });
}

/** Whether occurrences of the two strings can overlap in a text. */
function overlap(a: string, b: string): boolean {
  const runsInto = (left: string, right: string): boolean =>
    Array.from(right, (_, at) => right.slice(0, at + 1)).some((start) => left.endsWith(start));
  return a.includes(b) || b.includes(a) || runsInto(a, b) || runsInto(b, a);
}

/** The in-memory counterpart of `containsWordSql`. */
export const hasWord = (text: string, word: string, locale: string): boolean =>
  textFolderOf(locale)(text).includes(textFolderOf(locale)(word));

/** True where one of the texts holds the word, whatever its case and accents. */
export function containsWordSql(
  texts: readonly Sql[],
  searchWord: string,
  locale: string,
  dialect: Dialect,
): Sql {
  if (!texts.length) return NEVER;
  const { simple, spellings } = alphabetOf(locale);
  const word = Array.from(searchWord, (one) => simple.get(one) ?? one.toLowerCase()).join('');
  // The pattern matches one letter at a time, so characters such as "ß" are first expanded in the text.
  let text = dialect.joinLines(texts);
  for (const [plain, ligatures] of spellings) {
    if (!/^\p{L}{2,}$/u.test(plain) || !overlap(word, plain)) continue;
    for (const one of ligatures) text = sql`replace(${text}, ${verbatim(`'${one}', '${plain}'`)})`;
  }
  const letters = Array.from(word, (one) => {
    const others = spellings.get(one) ?? [one.toUpperCase()].filter((at) => [...at].length === 1);
    return [...new Set([one, ...others])];
  });
  return dialect.containsPattern(text, letters);
}
