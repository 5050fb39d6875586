import { chainOf, isWithin } from '../../../core/grid/lines.js';
import { shownText } from '../../../data/matching/shown-text.js';
import { openSheet } from '../../../features/rules/open-sheet.js';
import type { IndexRange } from '../base/index-range.js';
import type { ShownRows } from '../base/shown-rows.js';
import { sampleIndexes } from '../base/shown-rows.js';
import type { ColumnFrame } from './window.js';

/**
 * The rows to render besides the window, so that the columns which are about to be measured come out
 * wide enough for the whole table. Rendering all samples would cost too much, so each new column
 * takes the two rows with its longest texts.
 */
export function widestRows(body: ShownRows, [start]: IndexRange, { cols }: ColumnFrame): number[] {
  const unmeasured = cols.filter(({ width }) => width === undefined);
  if (!unmeasured.length || !body.count) return [];
  const sheet = openSheet(body.grid);
  // Skip earlier rows of the first visible group: the group's label and its buttons would move to them.
  const [group] = chainOf(body.anchorAt(start).row.parent!);
  const samples = sampleIndexes(body.count)
    .map((index) => body.anchorAt(index))
    .filter(({ index, row }) => !group || index >= start || !isWithin(row, group));
  return unmeasured.flatMap(({ index }) => {
    const col = body.grid.cols.shown[index]!;
    const byText = new Map<string, number>();
    for (const sample of samples) {
      const text = shownText(sheet, sample.row, col);
      if (text && !byText.has(text)) byText.set(text, sample.index);
    }
    const longest = [...byText].sort(([a], [b]) => b.length - a.length);
    return longest.slice(0, 2).map(([, row]) => row);
  });
}
