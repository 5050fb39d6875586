import { textOf } from '../base/content.js';
import { checkSlots } from '../base/limits.js';
import { remember } from '../base/remember.js';
import type { Grid } from '../grid/grid.js';
import { countRows, isBody } from '../grid/grid.js';
import { findLine, pathOf } from '../grid/lines.js';
import type { Cell } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import { identityOf } from '../values/value.js';
import {
  combineColumns,
  type MatchBy,
  type Operand,
  SharedSection,
  snapshotAll,
  toCombinedGrid,
} from './combine.js';
import type { SectionSnapshot } from './snapshot.js';

/** Sets grids one under another. A head or foot that repeats the one before is shown once. */
export function union(grids: readonly Grid[], by: MatchBy): Grid {
  const { cols, sources } = combineColumns(grids, by);
  checkSlots(
    grids.reduce((sum, grid) => sum + countRows(grid), 0),
    cols.all.length,
  );
  const snapshots = snapshotAll(sources);
  const ends = new Map<string, SharedSection>();
  const bodies: { name: string | undefined; section: SharedSection }[] = [];

  sources.forEach((source, index) => {
    let isFirstBody = true;
    const { live, ruleLabels, sections: parts } = snapshots[index]!;
    for (const part of parts) {
      const { type, name } = part.section;
      if (isBody(part.section)) {
        // Where two tables meet, like bodies run on, so that a sort takes them as one.
        const last = bodies.at(-1);
        if (!last || !isFirstBody || last.name !== name) {
          bodies.push({ name, section: new SharedSection(part) });
        }
        const copier = bodies.at(-1)!.section.add(part, source);
        live.copiers.push(copier);
        ruleLabels(copier);
        isFirstBody = false;
      } else {
        const end = remember(ends, type, () => new SharedSection(part));
        live.copiers.push(end.add(part, source, agrees(end, part, source) ? 'name' : undefined));
      }
    }
  });
  const sections = [...ends.values(), ...bodies.map(({ section }) => section)];
  return toCombinedGrid(
    grids,
    snapshots,
    cols,
    sections.map((section) => section.toSection()),
  );
}

/** Whether merging by name would lose no cell. */
function agrees(
  section: SharedSection,
  { rows }: SectionSnapshot,
  { grid, copier }: Operand,
): boolean {
  return rows.every(({ row, cells }) => {
    const twin = findLine(section.rows.root, pathOf(row));
    return cells.every((cell, x) => {
      const other = twin && cellAt(twin, copier.copy(grid.cols.shown[x]!));
      return !cell || !other || isSame(cell, other);
    });
  });
}

function isSame(a: Cell, b: Cell): boolean {
  if (a.total || b.total) return !!a.total?.aggregate && a.total.aggregate === b.total?.aggregate;
  // Elements with the same text may still differ.
  const sameContent =
    typeof a.content === 'object' && !textOf(a.content)
      ? a.content === b.content
      : textOf(a.content) === textOf(b.content);
  return sameContent && identityOf(a.value) === identityOf(b.value);
}
