// Paginates a table in the browser. The table is first rendered in one piece and measured, and its columns
// are divided into slices that fit the paper's width. Pages are then filled one after another, and each is
// measured in the DOM to check that it fits. The break rules, which need no DOM, are in output/print.

import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import { remember } from '../../core/base/remember.js';
import type { Grid, GridSource } from '../../core/grid/grid.js';
import { toGrid } from '../../core/grid/grid.js';
import type { RenderNode } from '../../output/html/print.js';
import { toHtml } from '../../output/html/to-html.js';
import { rowBreakCandidates } from '../../output/print/break-candidates.js';
import { forPaper, layOutInFull } from '../../output/print/full-layout.js';
import type { PageOptions } from '../../output/print/options.js';
import { PAGE, toPageSettings } from '../../output/print/options.js';
import { PageFiller } from './fill-pages.js';
import type { PaperOptions } from './paper.js';
import { toPaper } from './paper.js';
import { measure } from './print-metrics.js';
import type { PaperSheet } from './sheets.js';
import { PaperSheets, tableOnSheet, whenLoaded } from './sheets.js';

export interface PrintOptions extends PageOptions, PaperOptions {
  /** Prints element content: `renderToStaticMarkup` in React, `render` in Preact. */
  renderNode?: RenderNode;
}

export const PRINT: Kinds<PrintOptions> = {
  ...PAGE,
  paper: 'string or list',
  landscape: 'boolean',
  margin: 'number or string',
  renderNode: 'function',
};

/**
 * Fills `element` with pages that fit the paper, and returns them. Returns an empty list if `element` was
 * refilled or removed in the meantime.
 */
export async function layoutPages(
  source: GridSource,
  element: Element,
  options: PrintOptions = {},
): Promise<HTMLElement[]> {
  const { renderNode, ...given } = readOptions(options, PRINT, 'layoutPages');
  const grid = toGrid(source);
  const { levels, repeatCols, words } = toPageSettings(given, grid);
  const paper = toPaper(given);
  if (!element?.ownerDocument) {
    fail('invalid-value', `layoutPages takes an element to fill, not ${quote(element)}.`);
  }
  const fullLayout = layOutInFull(grid, repeatCols);
  const candidates = rowBreakCandidates(fullLayout, levels);

  const sheets = new PaperSheets(element, paper, fullLayout.plan.attrs?.dir);
  // Rendered content is cached, since the header rows and the stub repeat on many pages.
  const rendered = new Map<unknown, string>();
  const renderOnce: RenderNode | undefined =
    renderNode && ((node) => remember(rendered, node, () => renderNode(node)));
  // The page count is known only at the end. Until then, a placeholder reserves the page number's line.
  const addSheet = (page: Grid): PaperSheet =>
    sheets.add(toHtml(page, { renderNode: renderOnce }), words.page(1, 1));
  try {
    const trial = addSheet(forPaper(grid));
    // The pages do not have the table's id, so styles for that id must not affect the measurements.
    tableOnSheet(trial).removeAttribute('id');
    await whenLoaded([trial]);
    if (!sheets.isShown) return [];
    const metrics = measure(fullLayout, candidates, trial, words.continued);
    trial.element.remove();

    const filler = new PageFiller({
      fullLayout,
      breakCandidates: candidates,
      metrics,
      continued: words.continued,
      addSheet,
    });
    while (!filler.isDone) {
      await filler.addBand();
      if (!sheets.isShown) return [];
    }
    return filler.sheets.map((sheet, index, { length }) => {
      sheet.number.textContent = words.page(index + 1, length);
      return sheet.element;
    });
  } catch (error) {
    // An incomplete set of pages could be mistaken for the whole table.
    sheets.remove();
    throw error;
  }
}
