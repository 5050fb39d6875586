import { fail, quote } from '../../../core/base/errors.js';
import { emitTable } from '../../../core/jsx/emit.js';
import type { Plan } from '../../../core/layout/plan.js';
import { applyPasses, eachRow } from '../../../core/passes/pass.js';
import type { Control, LayOut, RenderContext } from '../../controller/control.js';
import { clipTo } from '../../widgets/clip.js';
import { columnPart, sliceColumns } from './columns.js';
import { PrintSession } from './print-session.js';
import { describeFilter, describeRange, rangeToPrint, rowsInRange } from './rows.js';

/**
 * While the browser prints, the table has the rows of all its pages, or says which it has. Nothing
 * around it cuts it off, and it shrinks or is sliced to the width of the paper.
 */
export const printing: Control<'printing'> = {
  name: 'printing',
  options: { printLimit: '' },
  check({ printLimit: limit }) {
    if (limit !== undefined && !(limit > 0 && (Number.isInteger(limit) || limit === Infinity))) {
      fail(
        'invalid-option',
        `printLimit is a whole number from 1, or Infinity, not ${quote(limit)}.`,
      );
    }
  },
  words: (count) => ({
    printedFilter(rows, total) {
      if (rows === undefined) return 'Filtered';
      const noun = (total ?? rows) === 1 ? 'row' : 'rows';
      return `Filtered: ${count(rows)}${total ? ` of ${count(total)}` : ''} ${noun}`;
    },
    printedRows: (first, last, total) =>
      `Rows ${count(first)} to ${count(last)}${total ? ` of ${count(total)}` : ''}`,
    printedCols: (first, last, total) =>
      `Columns ${count(first)} to ${count(last)} of ${count(total)}`,
  }),
  create(table) {
    const printer = new PrintSession(table);
    return {
      page(snapshot) {
        snapshot.shared.isPrinting = printer.isPrinting;
        if (!printer.isPrinting || snapshot.isVirtual) return undefined;
        return rowsInRange(snapshot, rangeToPrint(snapshot, 0, snapshot.grid.cols.shown.length));
      },
      render(context) {
        printer.context = context;
        return {
          effect: printer,
          above: printer.isPrinting ? (layOut) => forPaper(context, printer, layOut) : null,
        };
      },
    };
  },
};

/** Says what is printed. A virtual or a sliced table stays as it is, and plain tables stand in for it. */
function forPaper(context: RenderContext, printer: PrintSession, layOut: LayOut): unknown {
  const { create, isVirtual, parts, runtime, words } = context;
  const onScreen = isVirtual ? columnPart(context.grid, printer.cols) : undefined;
  const range = rangeToPrint(
    context,
    printer.firstInSight,
    (onScreen?.cols ?? context.grid.cols.shown).length,
  );
  const say = (text: string | undefined): unknown =>
    text && create('p', { className: 'spanwise-part' }, text);
  const copies = (): unknown[] => {
    const grid = isVirtual ? rowsInRange(context, range) : context.grid;
    const slices = printer.slicing ? sliceColumns(grid, printer.slicing) : [];
    return (slices.length ? slices : [onScreen]).flatMap((part) => {
      const plan = layOut(grid, { numbered: grid, clip: part && clipTo(part.cols, grid) });
      return [
        say(part && words.printedCols(...part.range)),
        emitTable(withoutRefs(plan), runtime, parts),
      ];
    });
  };
  return create(
    runtime.Fragment,
    null,
    say(describeFilter(context)),
    say(describeRange(context, range)),
    ...(printer.printsCopy ? copies() : []),
  );
}

/** The user's refs stay with the table on the screen, and must not be cleared when this one goes. */
function withoutRefs(plan: Plan): Plan {
  const bare = <Part extends Pick<Plan, 'attrs'>>(part: Part): Part =>
    part.attrs?.ref ? { ...part, attrs: { ...part.attrs, ref: undefined } } : part;
  const inRows = eachRow((laid) =>
    Object.assign(laid, bare({ ...laid, boxes: laid.boxes.map(bare) })),
  );
  const { preamble, sections } = applyPasses(plan, [() => inRows]);
  return {
    ...bare(plan),
    region: undefined,
    preamble: preamble.map(bare),
    sections: sections.map(bare),
  };
}
