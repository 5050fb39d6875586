import { readOptions } from '../../core/base/options.js';
import type { GridSource } from '../../core/grid/grid.js';
import type { PrintOptions } from './layout-pages.js';
import { layoutPages, PRINT } from './layout-pages.js';

// The pages stand in the app's own document, so that its styles and fonts reach them.
const OUT_OF_SIGHT = `
@media screen {
  .spanwise-printout { position: fixed; inset: 0 auto auto 0; width: 0; height: 0; overflow: hidden; visibility: hidden; }
}
@media print {
  body > :not(.spanwise-printout) { display: none !important; }
}`;

/** Lays the pages out of sight, and opens the browser's dialog to print them and nothing else. */
export async function printTable(source: GridSource, options: PrintOptions = {}): Promise<void> {
  readOptions(options, PRINT, 'printTable');
  document.querySelector('.spanwise-printout')?.remove();
  const holder = document.body.appendChild(document.createElement('div'));
  holder.className = 'spanwise-printout';
  holder.appendChild(document.createElement('style')).textContent = OUT_OF_SIGHT;
  try {
    const pages = await layoutPages(
      source,
      holder.appendChild(document.createElement('div')),
      options,
    );
    if (!pages.length) return;
    // On phones, `print` returns before the pages are read.
    window.addEventListener('afterprint', () => holder.remove(), { once: true });
    window.print();
  } catch (error) {
    holder.remove();
    throw error;
  }
}
