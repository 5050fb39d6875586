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
import { measure } from './measure.js';
import type { PaperOptions } from './paper.js';
import { toPaper } from './paper.js';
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
 * Fills `element` with pages that fit the paper, and gives them. It gives none if the element was
 * filled again or removed in the meantime.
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
  const whole = layOutInFull(grid, repeatCols);
  const joints = rowBreakCandidates(whole, levels);

  const sheets = new PaperSheets(element, paper, whole.plan.attrs?.dir);
  // The head and the stub are on many pages.
  const rendered = new Map<unknown, string>();
  const renderOnce: RenderNode | undefined =
    renderNode && ((node) => remember(rendered, node, () => renderNode(node)));
  // The true numbers are known at the end. Until then, another holds their line open.
  const addSheet = (page: Grid): PaperSheet =>
    sheets.add(toHtml(page, { renderNode: renderOnce }), words.page(1, 1));
  try {
    const trial = addSheet(forPaper(grid));
    // Styles for this id would not reach the pages.
    tableOnSheet(trial).removeAttribute('id');
    await whenLoaded([trial]);
    if (!sheets.isShown) return [];
    const measures = measure(whole, joints, trial, words.continued);
    trial.element.remove();

    const filler = new PageFiller({
      whole,
      joints,
      measures,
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
    // Some of the pages would pass for all of them.
    sheets.remove();
    throw error;
  }
}
