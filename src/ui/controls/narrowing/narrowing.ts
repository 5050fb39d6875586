import type { Tag } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { countRows } from '../../../core/grid/grid.js';
import { dottedName } from '../../../core/grid/lines.js';
import type { Col, Row } from '../../../core/grid/model.js';
import { clipTo } from '../../interactive/clip.js';
import type { Control, Drawing, Owned, Stage } from '../../interactive/control.js';
import { isPrinting } from '../printing/printer.js';
import { Fitter } from './fitter.js';
import { headControls } from './head-controls.js';
import { hasPriorities, orderOf } from './order.js';
import { withValueRows } from './value-rows.js';
import { readValues } from './values.js';

export interface NarrowingWords {
  /** Opens the sort buttons and filters of the columns that have given way. */
  moreColumns?: string;
}

interface Narrowing extends Owned {
  words: NarrowingWords;
}

const createFitter = (): Fitter => new Fitter();

/** Lets columns with a `priority` give way. Only layout knows of it, so the view keeps them all. */
export const narrowing: Control<Narrowing> = {
  words: { moreColumns: 'More columns' },
  steps: {
    dress(grid, stage) {
      const lists = movedValuesOf(stage);
      return lists ? withValueRows(grid, lists) : grid;
    },
  },
  draw: (stage) => (isUsed(stage) ? drawNarrow(stage) : { above: null }),
};

const isUsed = ({ after, isVirtual }: Stage): boolean => !isVirtual && hasPriorities(after.page);

const firstOf = (order: readonly Col[], count: number): Set<Col> => new Set(order.slice(0, count));

function goneOf(stage: Stage): ReadonlySet<Col> {
  const { after, memo } = stage;
  const count = isPrinting(stage) ? 0 : memo(createFitter).count;
  return memo(firstOf, memo(orderOf, after.page), count);
}

/** For each row that has any, the list of its values that have moved. Missing if no column is gone. */
export function movedValuesOf(stage: Stage): ReadonlyMap<Row, Tag> | undefined {
  const gone = isUsed(stage) ? goneOf(stage) : undefined;
  return gone?.size ? stage.memo(readOnce, stage.after.page, gone, stage.state) : undefined;
}

/** A `render` may read the state, so the cells are read again for each. */
const readOnce = (grid: Grid, gone: ReadonlySet<Col>, _state: object): Map<Row, Tag> =>
  readValues(grid, gone);

function drawNarrow(stage: Stage<Narrowing>): Drawing {
  const { after, rowState, state, memo, words } = stage;
  const { page, dress } = after;
  const [fitter, gone] = [memo(createFitter), goneOf(stage)];
  if (isPrinting(stage)) {
    fitter.shown = undefined;
    return { above: null, watcher: fitter };
  }
  fitter.count = gone.size;
  fitter.shown = {
    stage,
    count: gone.size,
    most: memo(orderOf, page).length,
    content: [
      rowState,
      (state as { page?: number }).page,
      countRows(page),
      page.cols.shown.map(dottedName),
    ],
  };
  // The table must not widen the element that it is measured against. Nor may it shrink a parent
  // that fits its content, or no room would ever come back.
  const style = {
    display: 'grid',
    gridTemplateColumns: `minmax(0, ${gone.size ? '100vw' : '1fr'})`,
  };
  if (!gone.size) return { above: null, attrs: { style }, watcher: fitter };
  const kept = page.cols.shown.filter((col) => !gone.has(col));
  return {
    // With ranges, the foot keeps the notes of cells that are not laid out, under their numbers.
    plan: { clip: clipTo(kept, page), ranges: new Map() },
    above: (layOut) =>
      headControls(stage, words.moreColumns, layOut(dress, { clip: undefined }), gone),
    attrs: { style, 'data-narrowed': '' },
    watcher: fitter,
  };
}
