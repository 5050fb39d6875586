import { textOf } from '../../core/base/content.js';
import type { Settings } from '../../core/grid/grid.js';
import type { Display, Format, SelfShowing } from '../../core/values/display.js';
import { isMissing } from '../../core/values/value.js';

/** A list in which the place of a number says when it was. So a format applies to each item, and a gap shows. */
export class Series extends Array<unknown> implements SelfShowing {
  spanwiseText(display: Display, format: Format | null | undefined): string {
    const ofItem =
      format === undefined ? (display.settings as Partial<Settings>).numberFormat : format;
    return Array.from(this, (item) =>
      isMissing(item) ? '–' : textOf(display.value(item, ofItem)),
    ).join('; ');
  }
}
