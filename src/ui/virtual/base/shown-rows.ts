// This folder has what row and column virtualization share: index ranges, DOM measurements and the list
// of rows. `ShownRows` addresses rows by index, and finds a row again after the grid has changed, so
// that the scroll position can follow that row.

import { bisect } from '../../../core/base/bisect.js';
import { hasContent } from '../../../core/base/content.js';
import type { Name } from '../../../core/base/names.js';
import type { Grid, Settings } from '../../../core/grid/grid.js';
import { isBody } from '../../../core/grid/grid.js';
import { chainOf, findLine, isWithin, keyOf, pathOf } from '../../../core/grid/lines.js';
import type { Row, Section } from '../../../core/grid/model.js';
import { positionIn } from '../../../core/grid/order.js';
import { isItem, ownKeyOf } from '../../../data/ids/row-ids.js';
import { detailOf, mayHaveDetails } from '../../../features/details/details.js';
import { groupHeadedBy } from '../../../features/indent/levels.js';
import { spreadPositions } from '../../rows/samples.js';
import { findLoaded, hasGaps } from './gaps.js';

/** How many rows below the anchor are sampled to find where the viewport's content has moved. */
const NEIGHBOURS = 7;

/** A row, with its index among all shown rows and the index of its body. */
export interface RowAnchor {
  readonly index: number;
  readonly row: Row;
  readonly body: number;
}

/** The shown rows of all bodies as one list. The methods avoid iterating over all rows where they can. */
export class ShownRows {
  readonly grid: Grid;
  readonly count: number;
  readonly sections: readonly Section[];
  /** The index of each section's first row. */
  readonly #starts: number[] = [];

  constructor(grid: Grid) {
    this.grid = grid;
    this.sections = grid.sections.filter(isBody);
    this.count = this.sections.reduce((count, { rows }) => {
      this.#starts.push(count);
      return count + rows.shown.length;
    }, 0);
  }

  anchorAt(index: number): RowAnchor {
    const body = this.#starts.findLastIndex((start) => start <= index);
    return { index, body, row: this.sections[body]!.rows.shown.at(index - this.#starts[body]!)! };
  }

  /** The current index of a row from an earlier grid, or of the folded group that contains it. */
  find({ index, row, body }: RowAnchor): number | undefined {
    if (index < this.count && keyOf(this.anchorAt(index).row) === keyOf(row)) return index;
    if (row.role === 'placeholder') return undefined;
    const root = this.sections[body]?.rows.root;
    for (let line = root && findLine(root, pathOf(row)); line?.parent; line = line.parent) {
      const found = this.#indexOf(body, line);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  /**
   * If a row of `old` has `moved` far from the rows that followed it, returns the index just above
   * where most of those rows are in this grid.
   */
  findLeftBehind(
    { index }: RowAnchor,
    moved: number | undefined,
    old: ShownRows,
  ): number | undefined {
    if (moved === undefined || moved === index) return undefined;
    const shifts = Array.from({ length: Math.min(NEIGHBOURS, old.count - index - 1) }, (_, at) => {
      const found = this.find(old.anchorAt(index + at + 1));
      return found === undefined ? [] : found - (index + at + 1);
    }).flat();
    const median = shifts.sort((a, b) => a - b)[shifts.length >> 1];
    if (median === undefined || Math.abs(moved - index - median) <= NEIGHBOURS) return undefined;
    return Math.min(Math.max(index + median, 0), this.count - 1);
  }

  /**
   * If a row of `old` represented a folded group, returns the index at which that group starts in
   * this grid.
   */
  findOpened({ index, row, body }: RowAnchor, old: ShownRows): number | undefined {
    const group = row.parent!;
    // Only a total or a synthetic row can represent a folded group.
    if (!group.parent || row.role === 'placeholder' || (!row.totalOf && row.index >= 0))
      return undefined;
    if (index && isWithin(old.anchorAt(index - 1).row, group)) return undefined;
    const root = this.sections[body]?.rows.root;
    const line = root && findLine(root, pathOf(group));
    return line && this.#indexOf(body, line);
  }

  /** The row of this name, or else the record with this `rowKey` in whatever group. */
  named(name: Name): number | undefined {
    for (const [body, { rows }] of this.sections.entries()) {
      const line = findLine(rows.root, name);
      if (line) return this.#indexOf(body, line);
    }
    const key = `${name}`;
    for (const [body, { rows }] of this.sections.entries()) {
      const at = findLoaded(rows.shown, (row) => isItem(row) && ownKeyOf(row) === key);
      if (at >= 0) return this.#starts[body]! + at;
    }
    return undefined;
  }

  /** The heading rows of the groups that contain a row, in an outline or a tree. Outermost first. */
  headingsOf(index: number): number[] {
    const { settings } = this.grid;
    if (!settings.outline && !settings.isTree) return [];
    const { row, body } = this.anchorAt(index);
    return chainOf(row.parent!).flatMap((group) => {
      const from = this.#starts[body]!;
      const first = bisect(from, index, (at) => isWithin(this.anchorAt(at).row, group));
      return groupHeadedBy(this.anchorAt(first).row, settings) === group ? first : [];
    });
  }

  /** The indexes of the rows that have their detail below them. */
  withDetails(isOpen: Settings['hasDetail']): number[] {
    const found: number[] = [];
    this.sections.forEach(({ rows }, body) => {
      if (!mayHaveDetails(rows.shown)) return;
      findLoaded(rows.shown, (row, at) => {
        if (isOpen?.(row) !== false && hasContent(detailOf(row)))
          found.push(this.#starts[body]! + at);
        return false;
      });
    });
    return found;
  }

  #indexOf(body: number, line: Row): number | undefined {
    const { shown } = this.sections[body]!.rows;
    const position = hasGaps(shown)
      ? findLoaded(shown, (row) => isWithin(row, line))
      : positionIn(shown, line);
    return position < 0 ? undefined : this.#starts[body]! + position;
  }
}

/** The rows that are sampled for column widths: the last five, and some from all over the table. */
export const sampleIndexes = (count: number): number[] =>
  spreadPositions(count, 30).map((index, at) => (at < 5 ? Math.max(count - 1 - at, 0) : index));
