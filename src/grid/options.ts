import { fail } from './errors.js';
import { nearest } from './names.js';

/** A misspelt option would otherwise do nothing, and say nothing. */
export function checkOptions(caller: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    fail(
      'invalid-option',
      `${caller} has no option "${unknown}". Did you mean "${nearest(unknown, known)}"?`,
    );
  }
}
