/** The marks of a column's numbers. */
export interface Marks {
  readonly point: string;
  /** Whether the other of "." and "," may part thousands. */
  readonly groups: boolean;
  toLatin(text: string): string;
}

/** Thousands, or Indian lakhs, with the other mark. */
const GROUPED = /^[+-]?[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/;

/**
 * A number as a reader typed it, in the form that the state holds. It is empty if the text is no
 * number. A mark that cannot part thousands is a decimal mark, so 0.5 and 0,5 are the same anywhere.
 */
export function readTyped(text: string, { point, groups, toLatin }: Marks): string {
  const bare = toLatin(text)
    .replace(/[\s'’٬%\p{Sc}\p{Cf}]/gu, '')
    .replace(/[−–]/, '-');
  const [whole = '', ...rest] = bare.split(point);
  const isGrouped = groups && GROUPED.test(whole);
  const plain = [isGrouped ? whole.replace(/[.,]/g, '') : whole.replace(',', '.'), ...rest]
    .join('.')
    .replace(/^\+|\.$/g, '')
    .replace(/^(-?)\./, '$10.');
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(plain) ? plain : '';
}
