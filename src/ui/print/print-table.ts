import { readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import type { PrintOptions } from './layout-pages.js';
import { layoutPages, PRINT } from './layout-pages.js';

// The pages are rendered in the app's own document, so that its styles and fonts apply to them.
const PRINTOUT_CSS = `
@media screen {
  .spanwise-printout { position: fixed; inset: 0 auto auto 0; width: 0; height: 0; overflow: hidden; visibility: hidden; }
}
@media print {
  body > :not(.spanwise-printout) { display: none !important; }
}`;

/** Lays out the pages invisibly, and opens the browser's dialog to print them and nothing else. */
export async function printTable(source: GridSource, options: PrintOptions = {}): Promise<void> {
  readOptions(options, PRINT, 'printTable');
  document.querySelector('.spanwise-printout')?.remove();
  const container = document.body.appendChild(document.createElement('div'));
  container.className = 'spanwise-printout';
  container.appendChild(document.createElement('style')).textContent = PRINTOUT_CSS;
  try {
    const pages = await layoutPages(
      source,
      container.appendChild(document.createElement('div')),
      options,
    );
    if (!pages.length) return;
    // On phones, `print` returns before the browser has captured the pages.
    window.addEventListener('afterprint', () => container.remove(), { once: true });
    window.print();
  } catch (error) {
    container.remove();
    throw error;
  }
}
