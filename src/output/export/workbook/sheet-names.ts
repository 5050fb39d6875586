const MAX_LENGTH = 31;

/** Fits a name to Excel's rules: no apostrophe at either end, and none of the characters that it reserves. */
const cleanName = (name: string, length: number): string =>
  name
    .replace(/[[\]/\\:*?\s\p{Cc}\p{Cs}\p{NChar}]+/gu, ' ')
    .replace(/^[' ]+/, '')
    .slice(0, length)
    .replace(/[' \p{Cs}]+$/u, '');

/** Excel refuses a workbook in which two names differ only in case, and reserves the name "History". */
export function toSheetNames(given: readonly string[]): string[] {
  const wanted = given.map(
    (name, index) =>
      cleanName(name, MAX_LENGTH).replace(/^history$/i, '$& 1') || `Sheet${index + 1}`,
  );
  const keys = wanted.map(keyOfName);
  const taken = new Set(keys);
  return wanted.map((name, index) => {
    if (keys.indexOf(keys[index]!) === index) return name;
    for (let count = 2; ; count++) {
      const suffix = ` (${count})`;
      const numbered = cleanName(name, MAX_LENGTH - suffix.length) + suffix;
      const key = keyOfName(numbered);
      if (taken.has(key)) continue;
      taken.add(key);
      return numbered;
    }
  });
}

const keyOfName = (name: string): string => name.normalize('NFKC').toUpperCase();
