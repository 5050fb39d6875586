import { bisect } from '../../core/base/bisect.js';
import { remember } from '../../core/base/remember.js';
import { createIntl } from '../../core/values/locale.js';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz0123456789', 'ae', 'oe', 'ss', 'th', ''];

/** Maps each letter to the first one seen that the locale's collation treats as equal. */
function baseLetterFinder(locale: string): (letter: string) => string {
  let sorted: { compare: Intl.Collator['compare']; bases: string[] } | undefined;
  return (letter) => {
    // A page's first collator is slow to make, and ASCII text needs none.
    if (!sorted) {
      const { compare } = createIntl(Intl.Collator, locale, { sensitivity: 'base' });
      sorted = { compare, bases: LETTERS.toSorted(compare) };
    }
    const { compare, bases } = sorted;
    const at = bisect(0, bases.length, (index) => compare(letter, bases[index]!) <= 0);
    if (at === bases.length || compare(letter, bases[at]!)) bases.splice(at, 0, letter);
    return bases[at]!;
  };
}

export const NOT_ASCII = /[^\0-\x7f]/;

const simplifiers = new Map<string, (text: string) => string>();

/** Folds case and accents, so that "zurich" finds "Zürich" and "lodz" finds "Łódź". */
export const textFolderOf = (locale: string): ((text: string) => string) =>
  remember(simplifiers, locale, () => {
    // English folding also applies, since a keyboard may lack letters that the locale distinguishes.
    const [localBase, englishBase] = [baseLetterFinder(locale), baseLetterFinder('en')];
    const letters = new Map<string, string>();
    const simplify = (letter: string): string =>
      remember(letters, letter, () => {
        // The Turkish dotless i is a letter of its own, but its capital is the plain I.
        const base = englishBase(letter === 'ı' ? 'i' : letter);
        return NOT_ASCII.test(base) ? localBase(base) : base;
      });
    return (text) =>
      NOT_ASCII.test(text)
        ? text
            .normalize('NFKD')
            .toLowerCase()
            .replace(/[^\0-\x7f]/gu, simplify)
        : text.toLowerCase();
  });
