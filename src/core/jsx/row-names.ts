import type { Name } from '../base/names.js';
import { remember } from '../base/remember.js';
import type { SectionDraft } from '../draft/section-draft.js';
import { addUniqueLine } from '../grid/grow.js';
import { countChildren } from '../grid/lines.js';
import type { Row, Writable } from '../grid/model.js';

/** Finds the row of each `<Row>`. A name must be unique, but a key only within its own list. */
export class RowNames {
  readonly #taken = new Set<Row>();
  readonly #keyPaths = new Map<Row, Set<string>>();

  byName(section: SectionDraft, parent: Row | undefined, name: Name): Row {
    let row = section.row(name, parent);
    if (row.key !== undefined && !section.rows.closed) {
      // An explicit name wins, so the row that got this name from its key is renamed.
      section.rows.rename(row);
      row = section.row(name, parent);
    }
    return section.rows.once(row, this.#taken);
  }

  /** `keyPath` becomes the element's key, since a name with a numeric suffix changes when rows move. */
  byKey(section: SectionDraft, given: Row | undefined, key: unknown, keyPath: string): Row {
    const parent = given ?? section.rows.root;
    const name = `${key ?? `#${countChildren(parent)}`}`;
    const named = section.row([name], given);
    const paths = remember(this.#keyPaths, parent, () => new Set());
    if (paths.has(keyPath)) section.rows.duplicate(named, 'Give each row of a list its own key.');
    paths.add(keyPath);
    const row: Writable<Row> = this.#taken.has(named) ? addUniqueLine(parent, name) : named;
    this.#taken.add(row);
    row.key = keyPath;
    return row;
  }
}
