import type { SectionDraft } from '../draft/section-draft.js';
import type { Line } from '../grid/grid.js';
import { addUniqueLine, renameLine } from '../grid/lines.js';
import type { Name } from '../grid/names.js';
import { remember } from '../grid/remember.js';

/** Finds the row of each `<Row>`. A name must be unique, but a key only within its own list. */
export class RowNames {
  private readonly taken = new Set<Line>();
  private readonly keyPaths = new Map<Line, Set<string>>();

  byName(section: SectionDraft, parent: Line | undefined, name: Name): Line {
    let row = section.row(name, parent);
    if (row.key !== undefined && !section.rows.closed) {
      // The row that has the name from its key gives way.
      renameLine(row);
      section.rows.forget();
      row = section.row(name, parent);
    }
    return section.rows.once(row, this.taken);
  }

  /** `keyPath` keys the row's DOM, since a name that was numbered changes when rows move. */
  byKey(section: SectionDraft, given: Line | undefined, key: unknown, keyPath: string): Line {
    const parent = given ?? section.rows.root;
    const name = `${key ?? `#${parent.children?.size ?? 0}`}`;
    const named = section.row([name], given);
    const paths = remember(this.keyPaths, parent, () => new Set());
    if (paths.has(keyPath)) section.rows.duplicate(named, 'Give each row of a list its own key.');
    paths.add(keyPath);
    const row = this.taken.has(named) ? addUniqueLine(parent, name) : named;
    this.taken.add(row);
    row.key = keyPath;
    return row;
  }
}
