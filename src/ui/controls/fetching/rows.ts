import type { Props } from '../../../core/base/attributes.js';
import type { Grid } from '../../../core/grid/grid.js';
import { looseLine } from '../../../core/grid/grow.js';
import { blankHeading } from '../../../core/grid/headings.js';
import { toArray } from '../../../core/grid/lists.js';
import type { Line, Row } from '../../../core/grid/model.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { Display } from '../../../core/values/display.js';
import type { Reader } from '../../../core/values/field.js';
import { fieldReader } from '../../../core/values/field.js';
import type { Periods } from '../../../core/values/periods.js';
import { isMissing } from '../../../core/values/value.js';
import { specsOf } from '../../../data/aggregates/form.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { mapBodies } from '../../../data/query/axes.js';
import type { SourceGroup } from '../../../server/protocol/protocol.js';
import { withFirstTransform } from '../server/served.js';
import { idOfGroup, idOfKeys, periodsOf, readKeys } from '../server/totals.js';
import { keyText } from './ask.js';
import { placeholder } from './placeholders.js';
import type { Query } from './query.js';
import type { Block, Range, Result } from './result.js';

/** Marks a record that only makes a group exist, or gives a parent its button. No row shows it. */
const STAND_IN = Symbol();

const isStandIn = (record: unknown): boolean => STAND_IN in Object(record);

/**
 * Turns the blocks of a result into the data of a table. The table builds its groups from those
 * records as it always does, and then loses the rows that the server did not count into the range.
 */
export class ServedRows {
  /** The open records whose children come from the source, and the closed ones. */
  readonly open: string[] = [];
  readonly closed = new Set<string>();
  readonly #records: AnyRecord[] = [];
  readonly #groups = new Map<string, SourceGroup>();
  /** Where each record stands among all rows on the server. */
  readonly #places = new Map<unknown, number>();
  readonly #keys = new Set<string>();
  readonly #props: Props;
  readonly #readKey: Reader | undefined;
  readonly #periods: readonly (Periods | undefined)[];
  readonly #groupRows: NonNullable<Query['groupRows']>;
  readonly #children: Result['children'];
  readonly #opened: readonly string[];
  #standIns = 0;

  constructor(result: Result, props: Props, query: Query, opened: readonly string[]) {
    const { blocks } = result;
    const sample = blocks[0]?.reply.records ?? [];
    this.#props = props;
    this.#readKey = props.rowKey ? fieldReader(props.rowKey, 'rowKey', sample) : undefined;
    this.#periods = periodsOf(props.groupBy, new Display(query));
    this.#groupRows = query.groupRows ?? { above: 0, below: 0 };
    this.#children = result.children;
    this.#opened = opened;
    for (const block of blocks) this.#addBlock(block);
    // The column of the groups' labels is there before they are.
    if (this.#periods.length && !this.#records.length) this.#records.push(this.#standIn([]));
  }

  /** The props that make the table show `range`. */
  propsFor(range: Range, loadingWord: string): Props {
    const { groupBy } = this.#props;
    const readKey = this.#readKey;
    const props = {
      ...this.#props,
      data: this.#records,
      // Without a rowKey, a record goes by its place, which stays as other blocks come and go.
      rowKey: (record: Record<PropertyKey, unknown>, index: number) =>
        record[STAND_IN] ?? (readKey ? readKey(record, index) : this.#placeKey(record, index)),
      // The server has put the groups in order.
      groupBy: groupBy && specsOf(groupBy).map((field) => ({ ...field, order: false })),
    };
    return withFirstTransform(props, (grid) => this.#cut(grid, range, loadingWord));
  }

  groupOf(line: Line): SourceGroup | undefined {
    return line.parent && line.role !== 'parent' ? this.#groups.get(idOfGroup(line)) : undefined;
  }

  /** Where a row stands on the server. The children of a record have no place of their own. */
  placeOf(row: Row): number | undefined {
    if (row.source) return this.#places.get(row.data);
    const group = this.groupOf(row.parent!);
    return group && group.start + (this.#groupRows.above ? 0 : group.size - 1);
  }

  #placeKey(record: AnyRecord, index: number): number | string {
    return this.#places.get(record) ?? `:${index}`;
  }

  #addBlock({ start, end, reply: { records, groups = [] } }: Block): void {
    const { above, below } = this.#groupRows;
    let taken = 0;
    const take = (from: number, to: number): void => {
      for (const [at, record] of records.slice(taken, taken + to - from).entries()) {
        this.#add(record, from + at);
        taken++;
      }
    };
    if (!this.#periods.length) take(start, start + records.length);
    for (const group of this.#periods.length ? groups : []) {
      const keys = readKeys(group.keys, this.#periods);
      const before = taken;
      this.#groups.set(idOfKeys(keys), group);
      if (keys.length === this.#periods.length && !group.folded) {
        const from = Math.max(group.start + above, start);
        take(from, Math.max(Math.min(group.start + group.size - below, end), from));
      }
      const next = groups[groups.indexOf(group) + 1];
      const holdsGroups = !!next && next.keys.length > keys.length;
      if (taken === before && !holdsGroups) this.#records.push(this.#standIn(keys));
    }
  }

  #add(given: AnyRecord, place: number): void {
    const key = this.#keyOf(given, place);
    // A record that moved between two requests may be in both replies.
    if (key !== undefined && this.#keys.has(key)) return;
    if (key !== undefined) this.#keys.add(key);
    const record = this.#withChildren(given, key);
    this.#places.set(record, place);
    this.#records.push(record);
  }

  #keyOf(record: AnyRecord, index: number): string | undefined {
    const key = this.#readKey?.(record, index);
    return isMissing(key) ? undefined : keyText(key);
  }

  #withChildren(record: AnyRecord, key: string | undefined): AnyRecord {
    const field = this.#props.childRows;
    if (typeof field !== 'string' || record[field] !== true) return record;
    const isOpen = key !== undefined && this.#opened.includes(key);
    if (isOpen) this.open.push(key);
    else this.closed.add(`${key}`);
    const children = isOpen ? this.#children.get(key) : undefined;
    return {
      ...record,
      [field]: children?.map((child, at) => this.#withChildren(child, this.#keyOf(child, at))) ?? [
        this.#standIn([]),
      ],
    };
  }

  #standIn(keys: readonly unknown[]): AnyRecord {
    const fields = specsOf(this.#props.groupBy);
    const entries = keys.map((key, depth) => {
      const periods = this.#periods[depth];
      const value = periods && key !== null ? periods.dayOf(periodOfKey(periods, key)) : key;
      return [fields[depth]!.field, value];
    });
    return { ...Object.fromEntries(entries), [STAND_IN]: `:stand-in ${this.#standIns++}` };
  }

  #cut(grid: Grid, { start, end }: Range, loadingWord: string): Grid {
    const folded = new Set<Line>();
    const show = (row: Row): Row | Row[] => {
      const parent = row.parent!;
      if (row.source && !isStandIn(row.data)) return row;
      if (parent.role === 'parent') {
        return this.closed.has(parent.name) ? [] : placeholder(grid, parent, ':more', loadingWord);
      }
      if (!parent.parent) return row.source ? [] : row;
      if (row.source) return blankRowOf(parent);
      const place = this.placeOf(row) ?? Number.NaN;
      if (place >= start && place < end) return row;
      // As in memory, a page that starts within the groups of an outline repeats their labels.
      return this.#groupRows.above && place < start ? blankHeading(parent) : [];
    };
    /** The one row of a folded group that has no subtotal or heading. */
    const blankRowOf = (line: Row): Row | Row[] => {
      let group = line;
      while (group.parent && !this.groupOf(group)) group = group.parent;
      const { above, below } = this.#groupRows;
      if (above || below || !this.groupOf(group)?.folded || folded.has(group)) return [];
      folded.add(group);
      return looseLine(':folded', group);
    };
    if (!this.#standIns && !this.#groups.size) return grid;
    return mapBodies(grid, ({ rows }) => ({
      root: rows.root,
      all: toArray(rows.all).filter((row) => !(row.source && isStandIn(row.data))),
      shown: toArray(rows.shown).flatMap(show),
    }));
  }
}
