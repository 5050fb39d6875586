import { remember } from '../../../core/base/remember.js';
import { simplifierOf } from '../../../data/matching/simplify.js';
import type { Dialect } from '../dialects/dialect.js';
import { NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { sql, verbatim } from '../syntax/fragment.js';

// No two engines take case and accents off text alike, and some cannot at all. So a word becomes a
// pattern that lists, for each of its letters, every spelling that a table in memory would find.

/** The alphabets from Latin to Arabic, their letters with further marks, and kana. */
const BLOCKS = [
  [0x21, 0x7e],
  [0xa1, 0x6ff],
  [0x1e00, 0x1fff],
  [0x3041, 0x30ff],
] as const;

interface Alphabet {
  /** What each character counts as: "o" for "Ó", "ss" for "ß", and nothing for an accent alone. */
  readonly simple: ReadonlyMap<string, string>;
  /** The other way round. */
  readonly spellings: ReadonlyMap<string, readonly string[]>;
}

const alphabets = new Map<string, Alphabet>();
const MAX_ALPHABETS = 20;

function alphabetOf(locale: string): Alphabet {
  if (alphabets.size > MAX_ALPHABETS) alphabets.clear();
  return remember(alphabets, locale, () => {
    const simplify = simplifierOf(locale);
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

/** Whether the two can share a letter where they stand in one text. */
function overlap(a: string, b: string): boolean {
  const runsInto = (left: string, right: string): boolean =>
    Array.from(right, (_, at) => right.slice(0, at + 1)).some((start) => left.endsWith(start));
  return a.includes(b) || b.includes(a) || runsInto(a, b) || runsInto(b, a);
}

/** For a text that is at hand. */
export const hasWord = (text: string, word: string, locale: string): boolean =>
  simplifierOf(locale)(text).includes(simplifierOf(locale)(word));

/** True where one of the texts holds the word, whatever its case and accents. */
export function holdsWord(
  texts: readonly Sql[],
  typed: string,
  locale: string,
  dialect: Dialect,
): Sql {
  if (!texts.length) return NEVER;
  const { simple, spellings } = alphabetOf(locale);
  const word = Array.from(typed, (one) => simple.get(one) ?? one.toLowerCase()).join('');
  // A pattern takes one letter at a time, so "ß" and its like are first written out.
  let text = dialect.lines(texts);
  for (const [plain, joined] of spellings) {
    if (!/^\p{L}{2,}$/u.test(plain) || !overlap(word, plain)) continue;
    for (const one of joined) text = sql`replace(${text}, ${verbatim(`'${one}', '${plain}'`)})`;
  }
  const letters = Array.from(word, (one) => {
    const others = spellings.get(one) ?? [one.toUpperCase()].filter((at) => [...at].length === 1);
    return [...new Set([one, ...others])];
  });
  return dialect.holds(text, letters);
}
