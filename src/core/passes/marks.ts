import type { LayoutOptions } from '../layout/plan.js';

/** The classes of what the library adds to any table, with or without the theme. */
export const MARKS: LayoutOptions['marks'] = {
  total: { className: 'spanwise-total' },
  subtotal: { className: 'spanwise-subtotal' },
  heading: { className: 'spanwise-heading' },
  empty: { className: 'spanwise-empty' },
  subtitle: { className: 'spanwise-subtitle', style: { display: 'block' } },
};
