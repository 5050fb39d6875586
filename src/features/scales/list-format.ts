import { textOf } from '../../core/base/content.js';
import type { Display, Format } from '../../core/values/display.js';
import { isMissing } from '../../core/values/value.js';

/** A format for a list of numbers. A sparkline reads `ofItem`, to name single numbers. */
export type ListFormat = ((list: unknown) => string) & { readonly ofItem: Format | undefined };

/** Shows a dash for each gap, since the place of a number in a series says when it was. */
export function listFormat(ofItem: Format | undefined, display: Display): ListFormat {
  const format = (list: unknown): string =>
    [list]
      .flat()
      .map((item) => (isMissing(item) ? '–' : textOf(display.value(item, ofItem))))
      .join('; ');
  return Object.assign(format, { ofItem });
}
