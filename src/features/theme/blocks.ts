// A schedule's events are drawn as blocks. Spreadsheets and e-mail have no style sheet, and draw them from these.

import type { Attributes } from '../../core/base/attributes.js';

export const EVENT_CLASS = 'spanwise-event';

/** How much of an event's colour its background has, and the result for the default colour. */
export const EVENT_OPACITY = 0.19;
export const EVENT_TINT = '#d4e6f9';

export const isEvent = (attrs: Attributes | undefined): boolean =>
  !!attrs?.className && ` ${attrs.className} `.includes(` ${EVENT_CLASS} `);
