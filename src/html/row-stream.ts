import { fromRecords, type RecordsOptions } from '../data/from-records.js';
import { checkRecord } from '../data/list.js';
import { readField } from '../data/records.js';
import { Shape } from '../data/shape.js';
import { fail, locate } from '../grid/errors.js';
import type { Cell, Grid } from '../grid/grid.js';
import { looseLine } from '../grid/lines.js';
import { planTable } from '../layout/plan.js';
import { RowLayout } from '../layout/rows.js';
import { themeEditor } from '../layout/theme.js';
import type { PlanSection } from '../layout/types.js';
import type { AnyRecord } from '../rules/views.js';
import { type Accumulator, type Aggregate, accumulate } from '../values/aggregate.js';
import { Printer } from './print.js';
import type { HtmlOptions } from './to-html.js';

export const totalCells = ({ sections }: Grid): Cell[] =>
  (sections.at(-1)!.rows.all[0]?.cells ?? []).filter((cell): cell is Cell => !!cell?.total);

/** Lays out a table of the first record, and then puts each record through that one row's place. */
export class RowStream {
  private count = 0;
  private readonly shape: Shape | undefined;
  private readonly fields: number | undefined;
  private readonly printer: Printer;
  private readonly sections: readonly PlanSection[];
  private readonly body: PlanSection;
  private readonly layout: RowLayout;
  private readonly theme: ReturnType<typeof themeEditor>;
  private readonly totals: { cell: Cell; values: Accumulator }[];

  constructor(
    first: AnyRecord,
    options: RecordsOptions<AnyRecord>,
    { renderNode, sortLinks }: HtmlOptions,
  ) {
    const grid = fromRecords([first], options);
    const plan = planTable(grid, { sortLinks });
    this.shape = options.cols ? undefined : new Shape();
    this.shape?.addFields(first);
    this.fields = this.shape?.size;
    this.printer = new Printer(plan, renderNode);
    this.sections = plan.sections;
    this.body = plan.sections.find(({ tag }) => tag === 'tbody')!;
    this.layout = new RowLayout(plan, this.body.section, 1);
    this.theme = themeEditor(plan);
    this.totals = totalCells(grid).map((cell) => ({
      cell,
      values: accumulate(cell.total!.aggregate as Aggregate, cell.col.fieldName, options.locale),
    }));
  }

  opening(): string {
    return (
      this.printer.opening() + this.print('thead') + this.printer.open('tbody', this.body.attrs)
    );
  }

  row(record: AnyRecord): string {
    const { shape, body } = this;
    const index = this.count++;
    checkRecord(record, index);
    shape?.addFields(record);
    if (shape?.size !== this.fields) {
      fail(
        'invalid-value',
        `Record ${index} has a field that the first record lacks, and the header is sent. Name the columns in cols.`,
      );
    }
    const line = looseLine(`${index}`, body.section.rows.root);
    line.data = record;
    line.read = readField;
    line.ordinal = index;
    line.recordAttrs = body.section.rows.all[0]!.recordAttrs;
    try {
      for (const { cell, values } of this.totals) values.add(readField(line, cell.col));
    } catch (error) {
      throw locate(error, `record ${index}`);
    }
    const row = this.layout.substitute(line, index);
    this.theme?.(row, body.section);
    return this.printer.row(row);
  }

  closing(): string {
    for (const { cell, values } of this.totals) {
      Object.assign(cell, { total: undefined, value: values.result() });
    }
    return `</tbody>${this.print('tfoot')}${this.printer.closing()}`;
  }

  private print(wanted: string): string {
    const { printer } = this;
    const part = this.sections.find(({ tag }) => tag === wanted);
    return part
      ? `${printer.open(wanted, part.attrs)}${Array.from(part.rows, (row) => printer.row(row)).join('')}</${wanted}>`
      : '';
  }
}
