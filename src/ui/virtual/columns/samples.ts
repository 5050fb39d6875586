import { chainOf, isWithin } from '../../../core/grid/lines.js';
import { shownText } from '../../../data/matching/shown-text.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import type { IndexRange } from '../base/index-range.js';
import type { ShownRows } from '../base/shown-rows.js';
import { sampleIndexes } from '../base/shown-rows.js';
import type { ColumnFrame } from './window.js';

/**
 * The rows to render besides the window, so that the columns which are about to be measured come
 * out wide enough for the whole table. To render all samples for each new column would cost too
 * much, so each takes the two with its longest texts.
 */
export function widestRows(body: ShownRows, [start]: IndexRange, { cols }: ColumnFrame): number[] {
  const fresh = cols.filter(({ width }) => width === undefined);
  if (!fresh.length || !body.count) return [];
  const sheet = openSheet(body.grid);
  // An earlier row of the first group in sight would take the buttons of that group's label.
  const [group] = chainOf(body.mark(start).row.parent!);
  const marks = sampleIndexes(body.count)
    .map((index) => body.mark(index))
    .filter(({ index, row }) => !group || index >= start || !isWithin(row, group));
  return fresh.flatMap(({ index }) => {
    const col = body.grid.cols.shown[index]!;
    const byText = new Map<string, number>();
    for (const mark of marks) {
      const text = shownText(sheet, mark.row, col);
      if (text && !byText.has(text)) byText.set(text, mark.index);
    }
    const longest = [...byText].sort(([a], [b]) => b.length - a.length);
    return longest.slice(0, 2).map(([, row]) => row);
  });
}
