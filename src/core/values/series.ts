import { textOf } from '../base/content.js';
import type { Display, Format, SelfShowing } from './display.js';
import { isMissing } from './value.js';

/** A list in which the place of a number says when it was. So a format applies to each item, and a gap shows. */
export class Series extends Array<unknown> implements SelfShowing {
  spanwiseText(display: Display, format: Format | null | undefined): string {
    const ofItem =
      format === undefined ? (display.settings as { numberFormat?: Format }).numberFormat : format;
    return Array.from(this, (item) =>
      isMissing(item) ? '–' : textOf(display.value(item, ofItem)),
    ).join('; ');
  }
}
