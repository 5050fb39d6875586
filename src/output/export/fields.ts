/** Full-width forms count too, as some spreadsheets take them for formulas. */
const FORMULA = /^(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Text that could run as a formula gets a leading `'`. */
export const escapeFormula = (text: string): string => (FORMULA.test(text) ? `'${text}` : text);

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;
