import { fail, quote } from '../../../core/base/errors.js';
import { emitTable } from '../../../core/jsx/emit.js';
import type { Plan } from '../../../core/layout/plan.js';
import { applyPasses, eachRow } from '../../../core/passes/pass.js';
import { clipTo } from '../../interactive/clip.js';
import type { Control, Drawing } from '../../interactive/control.js';
import type { Filtering } from '../filtering/types.js';
import type { Paging } from '../paging/types.js';
import type { Server } from '../server/server.js';
import { sliceColumns } from './columns.js';
import { describeFilter } from './filtered.js';
import type { PrintStage } from './part.js';
import { colsToPrint, describePart, rowsToPrint, trackOffset } from './part.js';
import { isPrinting, printerOf } from './printer.js';
import type { Printing } from './types.js';

/**
 * While the browser prints, the table has the rows of all its pages, or says which it has. Nothing
 * around it cuts it off, and it shrinks or is sliced to the width of the paper.
 */
export const printing: Control<Printing, Filtering & Paging & Server> = {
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
  instead: {
    page(grid, stage, run) {
      const page = run();
      return isPrinting(stage) && !stage.isVirtual ? rowsToPrint(stage, grid) : page;
    },
  },
  draw(stage) {
    const watcher = printerOf(stage);
    watcher.stage = stage;
    trackOffset(stage);
    return { watcher, above: watcher.isPrinting ? forPaper(stage) : null };
  },
};

/** A virtual or a sliced table stays as it is, and plain tables stand in for it. */
const forPaper =
  (stage: PrintStage): Drawing['above'] =>
  (layOut) => {
    const { create, isVirtual, parts, runtime, words } = stage;
    const { printsCopy, slicing } = printerOf(stage);
    const say = (text: string | undefined): unknown =>
      text && create('p', { className: 'spanwise-part' }, text);
    const copies = (): unknown[] => {
      const grid = isVirtual ? rowsToPrint(stage) : stage.after.dress;
      const slices = slicing ? sliceColumns(grid, slicing) : [];
      return (slices.length ? slices : [colsToPrint(stage)]).flatMap((part) => {
        const numbered = isVirtual ? grid : stage.after.page;
        const plan = layOut(grid, { numbered, clip: part && clipTo(part.cols, grid) });
        return [
          say(part && words.printedCols(...part.range)),
          emitTable(withoutRefs(plan), runtime, parts),
        ];
      });
    };
    return create(
      runtime.Fragment,
      null,
      say(describeFilter(stage)),
      say(describePart(stage)),
      ...(printsCopy ? copies() : []),
    );
  };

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
