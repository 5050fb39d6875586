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
 * A table that goes into a transpose, a join or a union. It lives on behind the result, and follows
 * what later queries do to the copies of its lines.
 */
export class Operand {
  readonly grid: Grid;
  readonly turned: boolean;
  /** For each of its lines, the line of the result that stands for it. */
  readonly copies: Map<Line, Line>;
  /** Reads its cells, in its table less the lines that were filtered out since. */
  readonly reader: SlotReader;
  /** Reads its foot as if all rows of the result were its own. */
  readonly wideReader: SlotReader;
  /** The result as it was made, before any later query. */
  result!: Grid;

  constructor(grid: Grid, turned = false, copies = new Map<Line, Line>()) {
    this.grid = grid;
    this.turned = turned;
    this.copies = copies;
    this.reader = new SlotReader(this.#opener(false), { turned });
    this.wideReader = new SlotReader(this.#opener(true));
  }

  #opener(wide: boolean): (sheet: Sheet) => Sheet {
    const frozen = new WeakMap<Grid, Grid>();
    const gridIn = (sheet: Sheet): Grid => {
      // Its rows are columns here, which a union leaves as they are.
      if (this.turned && isWidened(sheet.grid)) return this.grid;
      const moment = frozenAt(sheet.grid);
      if (!moment) {
        return wide || isWidened(sheet.grid)
          ? widen(this.grid, this.copies, sheet)
          : narrow(this.grid, this, sheet.grid);
      }
      const own = remember(frozen, moment, () => rasterize(gridIn(openSheet(moment))));
      return wide ? own : narrow(own, this, sheet.grid);
    };
    const open = (sheet: Sheet): Sheet => {
      // The pages of a query share their totals, and so these tables with theirs.
      const grid = remember(sheet.totals, gridIn, () => {
        const own = gridIn(sheet);
        return { ...own, totals: (own === this.grid && own.totals) || new Map() };
      }) as Grid;
      return openSheet({ ...grid, settings: this.#settingsIn(sheet) });
    };
    return (sheet) => remember(openedFrom(sheet), open, () => open(sheet));
  }

  /** Its own options, but for those that `<Table grid>` has set on the result since. */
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
