import type { Display } from '../../../core/values/display.js';
import type { MemoryAggregation } from '../../../data/cube/memory/memory-cube.js';
import { MemoryCube } from '../../../data/cube/memory/memory-cube.js';
import type { Dimension } from '../../../data/cube/model.js';
import { isSameInput, Memo } from '../../state/memo.js';
import type { PivotLayout } from '../state/layout.js';
import { BackgroundWork } from './background-work.js';
import type { AnsweredLayout, LimitOf, Loadable, MemberKeys, PivotData } from './pivot-data.js';
import { aggregationInputsOf, loaded, NO_LIMIT } from './pivot-data.js';

/** The data of a `PivotTable` that has all its records. A field with very many members is read in the background. */
export class LocalData implements PivotData {
  readonly #cube: MemoryCube;
  readonly #views: BackgroundWork;
  readonly #members: BackgroundWork;
  #last: { layout: PivotLayout; aggregation: MemoryAggregation } | undefined;
  #shown: AnsweredLayout | undefined;

  constructor(records: readonly unknown[], onChange: () => void) {
    this.#cube = new MemoryCube(records, new Memo().get);
    this.#views = new BackgroundWork(onChange);
    this.#members = new BackgroundWork(onChange);
  }

  read(layout: PivotLayout, limitOf: LimitOf): Loadable<AnsweredLayout> {
    const { axes, filters, display } = layout;
    const dimensions = [...axes.flatMap((axis) => axis.dimensions), ...filters.keys()];
    const readChunk = (): boolean => this.#cube.readAhead(dimensions, display);
    // The first view is read at once, since a render on a server cannot wait for later tasks.
    if (this.#shown && !readChunk()) {
      return this.#views.loading(this.#shown, () => {
        if (!readChunk()) return false;
        // Aggregating now keeps that work out of the task that renders the table.
        this.#answer(layout, limitOf);
        return true;
      });
    }
    this.#shown = this.#answer(layout, limitOf);
    return loaded(this.#shown);
  }

  readMembers(dimension: Dimension, _search: string, display: Display): Loadable<MemberKeys> {
    const step = (): boolean => this.#cube.readAhead([dimension], display);
    return step()
      ? loaded({ keys: this.#cube.keysOf(dimension, display) })
      : this.#members.loading<MemberKeys>(undefined, step);
  }

  async fetchWhole(layout: PivotLayout): Promise<AnsweredLayout> {
    return this.#answer(layout, NO_LIMIT);
  }

  stopMembers(): void {
    this.#members.stop();
  }

  stop(): void {
    this.#views.stop();
  }

  #answer(layout: PivotLayout, limitOf: LimitOf): AnsweredLayout {
    if (!this.#last || !isAnsweredBy(layout, this.#last.layout))
      this.#last = { layout, aggregation: this.#cube.aggregate(layout) };
    const { aggregation } = this.#last;
    return {
      layout,
      limitOf,
      aggregation,
      recordsIn: (row, col) => ({ data: aggregation.recordsIn(row, col) }),
    };
  }
}

/** An aggregation has all groups down to its depth, so closing, sorting and most opening need no new one. */
const isAnsweredBy = (layout: PivotLayout, earlier: PivotLayout): boolean =>
  isSameInput(aggregationInputsOf(layout), aggregationInputsOf(earlier)) &&
  layout.axes.every(({ depth }, axis) => depth <= earlier.axes[axis]!.depth);
