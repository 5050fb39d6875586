import { fail, locate } from '../../core/base/errors.js';
import { checkRecord } from '../../core/base/list.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Cell, Source } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';
import type { PlanSection } from '../../core/layout/plan.js';
import { RowLayout } from '../../core/layout/rows.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { RowsEditor } from '../../core/passes/pass.js';
import { planTable } from '../../core/passes/plan-table.js';
import type { PlainSheet } from '../../core/sheet/plain-sheet.js';
import { type Accumulator, accumulate } from '../../core/values/aggregate.js';
import { recordRow } from '../../features/records/record-rows.js';
import { countFields, Shape } from '../../features/records/shape.js';
import { themePass } from '../../features/theme/theme.js';
import { HtmlPrinter } from '../../output/html/print.js';
import type { HtmlOptions } from '../../output/html/to-html.js';
import type { RecordsOptions } from '../from-records.js';
import { fromRecords } from '../from-records.js';

export const totalCells = ({ cols, sections }: Grid): Cell[] =>
  cols.all.flatMap((col) => {
    const row = sections.at(-1)!.rows.all.at(0);
    const cell = row && cellAt(row, col);
    return cell?.total?.aggregate ? cell : [];
  });

interface RunningTotal {
  readonly cell: Cell;
  readonly values: Accumulator;
}

/** The grid with a foot that reads the running totals at the time that it is laid out. */
function withRunningTotals(grid: Grid, totals: readonly RunningTotal[]): Grid {
  const [first] = totals;
  if (!first) return grid;
  const slots = [...first.cell.row.slots!];
  for (const { cell, values } of totals) {
    slots[cell.col.index] = { ...cell, total: { compute: () => values.result() } };
  }
  const foot = grid.sections.at(-1)!;
  const rows = { ...foot.rows, shown: [{ ...first.cell.row, slots }] };
  return { ...grid, sections: grid.sections.with(-1, { ...foot, rows }) };
}

/** Plans a table from the first record, and then lays out each record in the position of that single row. */
export class RowStream {
  #count = 0;
  readonly #shape: Shape | undefined;
  readonly #fields: number | undefined;
  readonly #printer: HtmlPrinter;
  readonly #sections: readonly PlanSection[];
  readonly #body: PlanSection;
  readonly #layout: RowLayout;
  readonly #theme: RowsEditor | undefined;
  readonly #source: Source;
  readonly #sheet: PlainSheet;
  readonly #totals: readonly RunningTotal[];

  constructor(
    first: AnyRecord,
    options: RecordsOptions<AnyRecord>,
    { renderNode, sortLinks }: HtmlOptions,
  ) {
    const grid = fromRecords([first], options);
    this.#totals = totalCells(grid).map((cell) => ({
      cell,
      values: accumulate(cell.total!.aggregate!, { ...cell.col, locale: options.locale }),
    }));
    const plan = planTable(withRunningTotals(grid, this.#totals), { sortLinks, onScreen: true });
    this.#sheet = plan.sheet;
    this.#shape = options.cols ? undefined : new Shape();
    this.#shape?.addFields(first);
    this.#fields = this.#shape && countFields(this.#shape);
    this.#printer = new HtmlPrinter(plan, renderNode);
    this.#sections = plan.sections;
    this.#body = plan.sections.find(({ tag }) => tag === 'tbody')!;
    const rows = this.#body.section.rows.shown.slice();
    this.#source = rows[0]!.source!;
    this.#layout = new RowLayout(plan, this.#body.section, rows, 0);
    this.#theme = themePass(plan);
  }

  opening(): string {
    return (
      this.#printer.opening() + this.#print('thead') + this.#printer.open('tbody', this.#body.attrs)
    );
  }

  row(record: AnyRecord): string {
    const shape = this.#shape;
    const body = this.#body;
    const index = this.#count++;
    checkRecord(record, index);
    shape?.addFields(record);
    if (shape && countFields(shape) !== this.#fields) {
      fail(
        'invalid-value',
        `Record ${index} has a field that the first record lacks, and the header is sent. Name the columns in cols.`,
      );
    }
    const row = recordRow(`${index}`, body.section.rows.root, -1, record, this.#source, index);
    try {
      for (const { cell, values } of this.#totals) values.add(this.#sheet.given(row, cell.col));
    } catch (error) {
      throw locate(error, `record ${index}`);
    }
    // Each record takes the place of the first one.
    this.#layout.startBody(0, 1, false);
    const rows = [this.#layout.row(row, 0)];
    const [laid] = this.#theme?.(rows, body) ?? rows;
    return this.#printer.row(laid!);
  }

  closing(): string {
    return `</tbody>${this.#print('tfoot')}${this.#printer.closing()}`;
  }

  #print(wanted: string): string {
    const printer = this.#printer;
    const part = this.#sections.find(({ tag }) => tag === wanted);
    return part
      ? `${printer.open(wanted, part.attrs)}${Array.from(part.rows, (row) => printer.row(row)).join('')}</${wanted}>`
      : '';
  }
}
