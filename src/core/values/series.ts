import { textOf } from '../base/content.js';
import type { Display, Format, SelfShowing } from './display.js';
import { isMissing } from './value.js';

/** A pivot's values along a field. Each position stands for a key, so a missing item shows as a dash instead of being dropped. */
export class Series extends Array<unknown> implements SelfShowing {
  spanwiseText(display: Display, format: Format | null | undefined): string {
    const ofItem =
      format === undefined ? (display.settings as { numberFormat?: Format }).numberFormat : format;
    return Array.from(this, (item) =>
      isMissing(item) ? '–' : textOf(display.value(item, ofItem)),
    ).join('; ');
  }
}
