import { isBody } from '../../core/grid/grid.js';
import type { Cell, Col, Line, Row } from '../../core/grid/model.js';
import type { Rule } from '../../core/grid/rule.js';
import { cellAt, isFormula, isHeader } from '../../core/grid/slots.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { SlotRange } from '../totals/slot-range.js';
import { isSummary, recordsBehind } from '../totals/slot-range.js';
import { totalsAlong } from './formula-totals.js';
import type { CellTarget, Sheet, Target } from './sheet.js';
import { View, ViewTask } from './view.js';
import type { LineView, SectionView } from './view-types.js';

/** All slots of a spanning cell share one view. */
export class SheetCellView extends View implements CellTarget {
  readonly target = 'cell';
  readonly address: CellTarget['address'];
  revalued = false;
  kept = false;
  readonly #cell: Cell | undefined;
  /** One of the slots that the cell owns. */
  readonly #row: Row;
  readonly #col: Col;
  readonly #valueTask = new ViewTask(this);
  /** The intermediate value while rules are being applied. */
  #intermediate: { value: unknown } | undefined;

  constructor(sheet: Sheet, row: Row, col: Col) {
    super(sheet);
    const cell = cellAt(row, col);
    const section = sheet.sectionOf(row);
    this.#cell = cell;
    this.#row = row;
    this.#col = col;
    this.address = {
      section,
      row: cell?.row ?? row,
      col: cell?.col ?? col,
      kind:
        cell?.kind ??
        (section.type === 'head' || cell?.header ? undefined : (cell?.col ?? col).kind),
      spanning: cell?.spans ? cell : undefined,
    };
  }

  get value(): unknown {
    const { lazy } = this.sheet;
    return this.#intermediate && lazy.stack.at(-1) === this.#valueTask
      ? this.#intermediate.value
      : lazy.read(this.#valueTask);
  }

  get record(): AnyRecord | undefined {
    return (this.#cell?.home ?? this.address.row).data as AnyRecord | undefined;
  }

  get records(): readonly AnyRecord[] {
    const { sheet, address, copy } = this;
    return (copy?.origin?.records(sheet, copy) ??
      recordsBehind(sheet, address.row, address.col)) as AnyRecord[];
  }

  get copy(): Cell | undefined {
    return this.#cell?.origin && this.#cell;
  }

  /** By default, a formula for a column skips its header and its total. */
  isSpared(rule: Rule): boolean {
    if (this.#cell?.origin?.isFinal) return true;
    const total = this.#cell?.total;
    // Any rule that selects a rolled-up parent has already set the parent's own value, which its total counts.
    if (total && this.#row.totals?.own) return true;
    const isTotal = total && (!total.isDerived || isSummary(this.#row) || isSummary(this.#col));
    return (
      !!(isTotal || this.address.section.type === 'head') &&
      (rule.section ?? rule.row) === undefined
    );
  }

  get kind(): string | undefined {
    return this.address.kind;
  }

  get header(): boolean {
    return isHeader(this.#row, this.#col);
  }

  get total(): boolean {
    if (isSummary(this.#row) || isSummary(this.#col)) return true;
    if (this.#cell?.total && (this.#cell.home ?? this.#row).totals?.own) return true;
    // Whether a formula aggregates its own row or column is known only once it has run.
    void this.value;
    return totalsAlong(this, true, true);
  }

  get row(): LineView {
    return this.sheet.rowView(this.address.row);
  }

  get col(): LineView {
    const { section, col } = this.address;
    return this.sheet.colView(col, isBody(section) ? section : undefined);
  }

  get section(): SectionView {
    return this.sheet.sectionView(this.address.section);
  }

  get aggregated(): Iterable<SlotRange> {
    return this.#valueTask.aggregated ?? [];
  }

  get isDisposable(): boolean {
    return !this.tasks && !this.kept;
  }

  override task(name?: string): ViewTask {
    return name === undefined ? this.#valueTask : super.task(name);
  }

  override peer(line: Line, vertical: boolean): Target {
    return this.sheet.cellView(vertical ? line : this.#row, vertical ? this.#col : line);
  }

  override compute(name: string | undefined): unknown {
    if (name !== undefined) return super.compute(name);
    const { sheet, address } = this;
    const [row, col, total] = [this.#row, this.#col, this.#cell?.total];
    const frozen = sheet.grid.frozen?.get(row)?.[col.index];
    this.#intermediate = undefined;
    this.revalued = !!frozen?.revalued;
    const given = frozen
      ? frozen.value
      : total && !this.copy
        ? sheet.computeTotal(total, row, col)
        : sheet.given(row, col);
    const computes = isFormula(given, row, col);
    const intermediate = { value: computes ? given(this) : given };
    this.#intermediate = intermediate;
    this.kept ||= computes || !!total || sheet.matcher.setsValue(address.col);
    for (const rule of this.candidates) {
      const { value } = rule.sets;
      if (value === undefined || rule.frozen) continue;
      if (this.isSpared(rule) || !this.passes(rule)) continue;
      this.revalued = true;
      intermediate.value = typeof value === 'function' ? value(this, intermediate.value) : value;
    }
    this.#intermediate = undefined;
    return intermediate.value;
  }

  describe(): string {
    return this.sheet.describe(this.#row, this.#col);
  }
}
