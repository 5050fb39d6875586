import type { Grid } from '../../core/grid/grid.js';
import { leavesOf } from '../../core/grid/lines.js';
import type { Note } from '../../core/grid/model.js';
import { cellAt } from '../../core/grid/slots.js';

/** A note on a time in a room with lanes goes to the event that starts then, and not to whatever is in the first lane. */
export function withNotesAtStarts(grid: Grid, isAcross: boolean): Grid {
  const toStart = (note: Note): Note => {
    const [time, room] = isAcross ? [note.col, note.row] : [note.row, note.col];
    if (!time || room?.role !== 'split') return note;
    const lane = leavesOf(room).find((one) =>
      isAcross ? cellAt(one, time)?.col === time : cellAt(time, one)?.row === time,
    );
    return lane ? { ...note, [isAcross ? 'row' : 'col']: lane } : note;
  };
  return grid.notes ? { ...grid, notes: grid.notes.map(toStart) } : grid;
}
