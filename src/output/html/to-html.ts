// Writes a table as an HTML string, without a framework. Layout decides all the markup and gives a plan,
// which `HtmlPrinter` only serializes. Rows are laid out as they are printed, so output can be streamed.

import { flatten } from '../../core/base/flatten.js';
import { checkRange } from '../../core/base/limits.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import { withFeatures } from '../../core/draft/draft.js';
import { countRows, type GridSource, toGrid } from '../../core/grid/grid.js';
import { splitRange } from '../../core/grid/range.js';
import type { Plan } from '../../core/layout/plan.js';
import { planTable } from '../../core/passes/plan-table.js';
import type { SortLinks } from '../../features/sort-links/sort-links.js';
import { sortLinks as sortLinksFeature } from '../../features/sort-links/sort-links.js';
import { theme } from '../../features/theme/theme.js';
import { planInlineStyles } from './inline-styles.js';
import { HtmlPrinter, type RenderNode } from './print.js';

export interface HtmlOptions {
  /** Prints element content: `renderToStaticMarkup` in React, `render` in Preact. */
  renderNode?: RenderNode;
  sortLinks?: SortLinks;
  /** Puts the theme's styles into `style` attributes, for e-mail. */
  inlineStyles?: boolean;
}

export const HTML: Kinds<HtmlOptions> = {
  renderNode: 'function',
  sortLinks: 'object',
  inlineStyles: 'boolean',
};

const CHUNK_LENGTH = 16_384;

/** The table as an HTML string. */
export function toHtml(source: GridSource, options: HtmlOptions = {}): string {
  let html = '';
  for (const chunk of toHtmlChunks(source, readOptions(options, HTML, 'toHtml'))) html += chunk;
  return html;
}

/** The same output as `toHtml`, in chunks of whole rows. Each chunk is laid out on demand. */
export function toHtmlChunks(
  source: GridSource,
  options: HtmlOptions = {},
): Generator<string, void, undefined> {
  const { renderNode, sortLinks, inlineStyles } = readOptions(options, HTML, 'toHtmlChunks');
  // The grid of a lean table may lack the features that these options need.
  const grid = withFeatures(toGrid(source), [sortLinksFeature, theme]);
  const plan = (inlineStyles ? planInlineStyles : planTable)(grid, {
    sortLinks,
    onScreen: !inlineStyles,
  });
  return chunksOf(plan, new HtmlPrinter(plan, renderNode));
}

function* chunksOf(plan: Plan, printer: HtmlPrinter): Generator<string, void, undefined> {
  let html = printer.opening();
  for (const { tag, attrs, rows } of plan.sections) {
    html += printer.open(tag, attrs);
    for (const row of rows) {
      html += printer.row(row);
      if (html.length < CHUNK_LENGTH) continue;
      yield flatten(html);
      html = '';
    }
    html += `</${tag}>`;
  }
  yield html + printer.closing();
}

/** The `<tr>`s of `count` body rows from `start`, with spans clipped, for a partial update. */
export function toHtmlRows(
  source: GridSource,
  start: number,
  count = 1,
  options: Pick<HtmlOptions, 'renderNode'> = {},
): string {
  // Accepts all the options of `toHtml`, so that a server can pass one object to both.
  const { renderNode } = readOptions(options, HTML, 'toHtmlRows');
  checkRange('toHtmlRows', start, count);
  const grid = toGrid(source);
  if (!countRows(grid)) return '';
  // Without a table id, these rows cannot derive the ids of the headers that are already in the page.
  const links = !!(grid.settings.linkHeaders || grid.settings.attrs?.id);
  const plan = planTable(grid, { ranges: splitRange(grid, start, count), links, onScreen: true });
  const printer = new HtmlPrinter(plan, renderNode);
  let html = '';
  for (const { tag, rows } of plan.sections) {
    if (tag === 'tbody') for (const row of rows) html += flatten(printer.row(row));
  }
  return html;
}
