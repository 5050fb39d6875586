import { perObject } from '../../core/base/per-object.js';
import { remember } from '../../core/base/remember.js';
import type { Grid, Settings } from '../../core/grid/grid.js';
import type { Line } from '../../core/grid/model.js';
import { openSheet } from '../../features/rules/open-sheet.js';
import type { Sheet } from '../../features/rules/sheet.js';
import { narrow } from './narrow.js';
import { SlotReader } from './origin.js';
import { frozenAt, rasterize } from './rasterize.js';
import { isWidened, widen } from './widen.js';

const DISPLAY_OPTIONS = ['locale', 'timeZone', 'numberFormat', 'missing'] as const;

const openedFrom = perObject((_: Sheet) => new Map<object, Sheet>());

/**
 * An input table of a transpose, a join or a union. The result reads its cells from the operand, which
 * mirrors the filters and sorts that later queries apply to the copies of its lines.
 */
export class Operand {
  readonly grid: Grid;
  readonly isTransposed: boolean;
  /** Maps each line of the operand to its copy in the result. */
  readonly copies: Map<Line, Line>;
  /** Reads the operand's cells, without the lines that later queries filtered out. */
  readonly reader: SlotReader;
  /** Reads the operand's foot as if it covered all rows of the result. */
  readonly wideReader: SlotReader;
  /** The result as it was made, before any later query. */
  result!: Grid;

  constructor(grid: Grid, isTransposed = false, copies = new Map<Line, Line>()) {
    this.grid = grid;
    this.isTransposed = isTransposed;
    this.copies = copies;
    this.reader = new SlotReader(this.#opener(false), { isTransposed });
    this.wideReader = new SlotReader(this.#opener(true));
  }

  #opener(wide: boolean): (sheet: Sheet) => Sheet {
    const frozen = new WeakMap<Grid, Grid>();
    const gridIn = (sheet: Sheet): Grid => {
      // A transposed operand's rows are columns in the result, and a union does not widen those.
      if (this.isTransposed && isWidened(sheet.grid)) return this.grid;
      const gridAtFreeze = frozenAt(sheet.grid);
      if (!gridAtFreeze) {
        return wide || isWidened(sheet.grid)
          ? widen(this.grid, this.copies, sheet)
          : narrow(this.grid, this, sheet.grid);
      }
      const own = remember(frozen, gridAtFreeze, () => rasterize(gridIn(openSheet(gridAtFreeze))));
      return wide ? own : narrow(own, this, sheet.grid);
    };
    const open = (sheet: Sheet): Sheet => {
      // The pages of a query share one cache of totals, so caching here shares this grid and its totals too.
      const grid = remember(sheet.totals, gridIn, () => {
        const own = gridIn(sheet);
        return { ...own, totals: (own === this.grid && own.totals) || new Map() };
      }) as Grid;
      return openSheet({ ...grid, settings: this.#settingsIn(sheet) });
    };
    return (sheet) => remember(openedFrom(sheet), open, () => open(sheet));
  }

  /** The operand's settings, overridden by those that `<Table grid>` has since set on the result. */
  #settingsIn({ grid }: Sheet): Settings {
    const changed = DISPLAY_OPTIONS.filter(
      (name) => grid.settings[name] !== this.result.settings[name],
    );
    return {
      ...this.grid.settings,
      // A rule may name a row that a widened table lacks.
      fromRecords: true,
      ...Object.fromEntries(changed.map((name) => [name, grid.settings[name]])),
    };
  }
}
