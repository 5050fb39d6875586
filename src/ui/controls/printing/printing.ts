// Supports the browser's own print command. On `beforeprint`, each table renders the rows of all its
// pages up to a limit, its ancestors stop clipping it, and it is scaled or sliced to the width of the
// paper. `afterprint` undoes all that, and restores the scroll positions and the focus.

import { checkLimit } from '../../../core/base/options.js';
import { emitTable } from '../../../core/jsx/emit.js';
import type { Plan } from '../../../core/layout/plan.js';
import { applyPasses, eachRow } from '../../../core/passes/pass.js';
import type { Control, LayOut, RenderContext } from '../../controller/control.js';
import { clipTo } from '../../widgets/clip.js';
import { sliceColumns } from './columns.js';
import { PrintSession } from './print-session.js';
import { describeFilter, describeRange, rangeToPrint, rowsInRange } from './rows.js';

/** `printLimit`: prints the rows of all pages, or says which rows are printed, and fits them to the paper. */
export const printing: Control<'printing'> = {
  name: 'printing',
  options: { printLimit: '' },
  check({ printLimit: limit }) {
    checkLimit('printLimit', limit);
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
    const session = new PrintSession(table);
    return {
      page(snapshot) {
        snapshot.shared.isPrinting = session.isPrinting;
        if (!session.isPrinting || snapshot.isVirtual) return undefined;
        return rowsInRange(snapshot, rangeToPrint(snapshot, 0, snapshot.grid.cols.shown.length));
      },
      render(context) {
        session.context = context;
        return {
          effect: session,
          above: session.isPrinting ? (layOut) => forPaper(context, session, layOut) : null,
        };
      },
    };
  },
};

/** Renders notices of what is printed, and plain copies of a virtual or sliced table, which stays mounted. */
function forPaper(context: RenderContext, session: PrintSession, layOut: LayOut): unknown {
  const { create, isVirtual, parts, runtime, words } = context;
  const onScreen = session.visible?.colsOf?.(context.grid);
  const range = rangeToPrint(
    context,
    session.visible?.firstRow ?? 0,
    (onScreen?.cols ?? context.grid.cols.shown).length,
  );
  const notice = (text: string | undefined): unknown =>
    text && create('p', { className: 'spanwise-part' }, text);
  const copies = (): unknown[] => {
    const grid = isVirtual ? rowsInRange(context, range) : context.grid;
    const slices = session.slicing ? sliceColumns(grid, session.slicing) : [];
    return (slices.length ? slices : [onScreen]).flatMap((part) => {
      const plan = layOut(grid, { numbered: grid, clip: part && clipTo(part.cols, grid) });
      return [
        notice(part && words.printedCols(...part.range)),
        emitTable(withoutRefs(plan), runtime, parts),
      ];
    });
  };
  return create(
    runtime.Fragment,
    null,
    notice(describeFilter(context)),
    notice(describeRange(context, range)),
    ...(session.printsCopy ? copies() : []),
  );
}

/** The user's refs belong to the table on screen, and must not be cleared when the print copy unmounts. */
function withoutRefs(plan: Plan): Plan {
  const withoutRef = <Part extends Pick<Plan, 'attrs'>>(part: Part): Part =>
    part.attrs?.ref ? { ...part, attrs: { ...part.attrs, ref: undefined } } : part;
  const inRows = eachRow((laid) =>
    Object.assign(laid, withoutRef({ ...laid, boxes: laid.boxes.map(withoutRef) })),
  );
  const { preamble, sections } = applyPasses(plan, [() => inRows]);
  return {
    ...withoutRef(plan),
    region: undefined,
    preamble: preamble.map(withoutRef),
    sections: sections.map(withoutRef),
  };
}
