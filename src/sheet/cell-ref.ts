import {
  type Cell,
  type Frozen,
  isBody,
  type Line,
  type Rule,
  type Section,
} from '../grid/grid.js';
import type { AnyRecord, CellView, LineView, SectionView } from '../rules/views.js';
import type { Place } from './match.js';
import { Ref, RefTask } from './ref.js';
import type { Sheet } from './sheet.js';
import { computeTotal, totalsAlong } from './totals.js';

/** A cell as callbacks see it. All slots of a spanning cell share one. */
export class CellRef extends Ref implements CellView {
  readonly target = 'cell';
  readonly place: Place & { section: Section; rowLine: Line; colLine: Line };
  readonly cell: Cell | undefined;
  /** Whether a rule set its value. Known once the value is. */
  revalued = false;
  /** One of the slots that it owns. */
  private readonly slotRow: Line;
  private readonly slotCol: Line;
  private readonly valueTask: RefTask = new RefTask(this);
  /** Whether it was computed or looked up, so that the sheet must go on giving this same ref. */
  kept = false;
  /** Holds the value while rules work on it. */
  private soFar: { value: unknown } | undefined;

  constructor(sheet: Sheet, row: Line, col: Line) {
    super(sheet);
    const cell = row.cells?.[col.index];
    const section = sheet.sectionOf(row);
    this.cell = cell;
    this.slotRow = row;
    this.slotCol = col;
    this.place = {
      section,
      rowLine: cell?.row ?? row,
      colLine: cell?.col ?? col,
      kind:
        cell?.kind ??
        (section.type === 'head' || cell?.header ? undefined : (cell?.col ?? col).kind),
      spanning: cell?.spans ? cell : undefined,
    };
  }

  get value(): unknown {
    const { lazy } = this.sheet;
    return this.soFar && lazy.stack.at(-1) === this.valueTask
      ? this.soFar.value
      : lazy.read(this.valueTask);
  }

  get record(): AnyRecord | undefined {
    return this.place.rowLine.data as AnyRecord | undefined;
  }

  get kind(): string | undefined {
    return this.place.kind;
  }

  get header(): boolean {
    return this.sheet.isHeader(this.slotRow, this.slotCol);
  }

  get total(): boolean {
    if (this.slotRow.totalOf || this.slotCol.totalOf) return true;
    // A cell shows itself to be a total only as it runs.
    void this.value;
    return totalsAlong(this, true, true);
  }

  get row(): LineView {
    return this.sheet.table.rowRef(this.place.rowLine);
  }

  get col(): LineView {
    const { section, colLine } = this.place;
    return this.sheet.table.colRef(colLine, isBody(section) ? section : undefined);
  }

  get section(): SectionView {
    return this.sheet.table.sectionRef(this.place.section);
  }

  get isDisposable(): boolean {
    return !this.tasks && !this.kept;
  }

  private get frozen(): Frozen | undefined {
    return this.sheet.grid.frozen?.get(this.slotRow)?.[this.slotCol.index];
  }

  override task(name?: string): RefTask {
    return name === undefined ? this.valueTask : super.task(name);
  }

  override peer(line: Line, vertical: boolean): Ref {
    return this.sheet.cell(vertical ? line : this.slotRow, vertical ? this.slotCol : line);
  }

  override passes(rule: Rule): boolean {
    return rule.frozen ? !!this.frozen?.rules.includes(rule) : super.passes(rule);
  }

  override compute(name: string | undefined): unknown {
    if (name !== undefined) return super.compute(name);
    const { sheet, slotRow, slotCol, cell, frozen } = this;
    this.soFar = undefined;
    this.revalued = !!frozen?.revalued;
    const given = frozen
      ? frozen.value
      : cell?.total
        ? computeTotal(sheet, cell.total, slotRow, slotCol)
        : sheet.given(slotRow, slotCol);
    const isFormula = sheet.isFormula(given, slotRow, slotCol);
    const soFar = { value: isFormula ? given(this) : given };
    this.soFar = soFar;
    this.kept ||= isFormula || !!cell?.total || sheet.matcher.setsValue(this.place.colLine);
    // A formula for a column is meant for neither its header nor its total, unless it names them.
    const spared = cell?.total || this.place.section.type === 'head';
    for (const rule of this.candidates) {
      const { value } = rule.sets;
      if (value === undefined || rule.frozen) continue;
      if ((spared && (rule.section ?? rule.row) === undefined) || !this.passes(rule)) continue;
      this.revalued = true;
      soFar.value = typeof value === 'function' ? value(this, soFar.value) : value;
    }
    this.soFar = undefined;
    return soFar.value;
  }

  describe(): string {
    return this.sheet.describe(this.slotRow, this.slotCol);
  }
}
