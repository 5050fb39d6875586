import type { Display } from '../../../core/values/display.js';
import type { MemoryAggregation } from '../../../data/cube/memory/memory-cube.js';
import { MemoryCube } from '../../../data/cube/memory/memory-cube.js';
import type { Dimension } from '../../../data/cube/model.js';
import { isSameInput, Memo } from '../../state/memo.js';
import type { PivotLayout } from '../state/layout.js';
import type { AnsweredLayout, LimitOf, Loadable, MemberKeys, PivotData } from './pivot-data.js';
import { aggregationInputsOf, loaded, NO_LIMIT } from './pivot-data.js';

/** The data of a `PivotTable` that has all its records. */
export class LocalData implements PivotData {
  readonly #cube: MemoryCube;
  #last: { layout: PivotLayout; aggregation: MemoryAggregation } | undefined;

  constructor(records: readonly unknown[]) {
    this.#cube = new MemoryCube(records, new Memo().get);
  }

  read(layout: PivotLayout, limitOf: LimitOf): Loadable<AnsweredLayout> {
    if (!this.#last || !isAnsweredBy(layout, this.#last.layout))
      this.#last = { layout, aggregation: this.#cube.aggregate(layout) };
    const { aggregation } = this.#last;
    return loaded({
      layout,
      limitOf,
      aggregation,
      recordsIn: (row, col) => ({ data: aggregation.recordsIn(row, col) }),
    });
  }

  readMembers(dimension: Dimension, _search: string, display: Display): Loadable<MemberKeys> {
    return loaded({ keys: this.#cube.keysOf(dimension, display) });
  }

  async fetchWhole(layout: PivotLayout): Promise<AnsweredLayout> {
    return this.read(layout, NO_LIMIT).value!;
  }
}

/** An aggregation has all groups down to its depth, so closing, sorting and most opening need no new one. */
const isAnsweredBy = (layout: PivotLayout, earlier: PivotLayout): boolean =>
  isSameInput(aggregationInputsOf(layout), aggregationInputsOf(earlier)) &&
  layout.axes.every(({ depth }, axis) => depth <= earlier.axes[axis]!.depth);
