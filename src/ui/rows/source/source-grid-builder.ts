// Builds a Grid from the blocks of a result. The groups are those that the server lists, so a group
// exists without any of its records, as when it is folded or only its subtotal is on this page.

import type { Props } from '../../../core/base/attributes.js';
import { fail } from '../../../core/base/errors.js';
import type { Draft } from '../../../core/draft/draft.js';
import type { SectionDraft } from '../../../core/draft/section-draft.js';
import { addHeading } from '../../../core/draft/section-draft.js';
import type { Features } from '../../../core/grid/features.js';
import type { Grid } from '../../../core/grid/grid.js';
import { detachedLine, setChildren } from '../../../core/grid/grow.js';
import { blankHeading, ownLineOf } from '../../../core/grid/headings.js';
import { childrenOf } from '../../../core/grid/lines.js';
import { toArray } from '../../../core/grid/lists.js';
import type { Line, Row, Section, Writable } from '../../../core/grid/model.js';
import { membersIn } from '../../../core/grid/order.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { fieldReader, parsed } from '../../../core/values/field.js';
import { identityOf } from '../../../core/values/value.js';
import { specsOf } from '../../../data/aggregates/form.js';
import { keyText } from '../../../data/ids/row-ids.js';
import { periodOfKey } from '../../../data/pivots/period-keys.js';
import { mapBodies } from '../../../data/query/axes.js';
import { addRecords } from '../../../features/records/add-records.js';
import type { Group, Grouper, Grouping } from '../../../features/records/groups.js';
import { addGroup } from '../../../features/records/groups.js';
import { idOfKeys } from '../totals.js';
import { withHooks } from '../with-hooks.js';
import { placeholder } from './placeholders.js';
import type { RowRange } from './query.js';
import type { FetchedGroup, FetchedRecord } from './reply.js';
import type { Result } from './result.js';

export class SourceGridBuilder {
  /** The keys of the parent records whose children come from the source, and those of them that are open. */
  readonly lazyKeys = new Set<string>();
  readonly openKeys: string[] = [];
  /** The top-level records, by their data. */
  readonly records = new Map<unknown, FetchedRecord>();
  readonly #result: Result;
  readonly #props: Props;
  readonly #opened: readonly string[];
  readonly #groups = new Map<string, FetchedGroup>();
  readonly #groupOfLine = new Map<Line, FetchedGroup>();

  constructor(result: Result, props: Props, opened: readonly string[]) {
    this.#result = result;
    this.#props = props;
    this.#opened = opened;
    const seen = new Set<string>();
    for (const { records, groups } of result.blocks) {
      for (const group of groups) this.#groups.set(group.id, group);
      for (const record of records) {
        // A record that moved between two requests may be in both replies.
        if (record.key !== undefined && seen.size === seen.add(record.key).size) continue;
        const data = this.#withChildren(record.data);
        this.records.set(this.records.has(data) ? { ...data } : data, record);
      }
    }
  }

  /** The features with which a table takes its rows from here in place of `data`. */
  features(features: Features): Features {
    const withRows = withHooks(features, 'records', ({ read }) => ({
      read: { ...read, table: (draft, options) => this.#addRows(draft, options) },
    }));
    return withHooks(withRows, 'totals', ({ finish }) => ({
      finish: (draft) => {
        const change = finish?.(draft);
        for (const section of draft.sections) this.#labelOuterTotals(section);
        return change;
      },
    }));
  }

  groupOf(line: Line): FetchedGroup | undefined {
    return this.#groupOfLine.get(line);
  }

  /** Shows just the headings and subtotals that the server counted into `range`. */
  within(grid: Grid, range: RowRange, loadingText: string): Grid {
    if (!this.#groups.size && !this.openKeys.length) return grid;
    const isLoading = ({ name }: Line): boolean =>
      this.openKeys.includes(name) && !this.#result.children.has(name);
    return mapBodies(grid, (section) => ({
      ...section.rows,
      shown: this.#rowsBelow(section.rows.root, section, range).flatMap((row) =>
        row.heads?.role === 'parent' && isLoading(row.heads)
          ? [row, placeholder(grid, row.heads, 'more', loadingText)]
          : row,
      ),
    }));
  }

  #rowsBelow(parent: Row, section: Section, range: RowRange): readonly Row[] {
    const children = childrenOf(parent);
    if (!parent.parent && !children.some((line) => this.groupOf(line)))
      return toArray(section.rows.shown);
    return children.flatMap((line) => {
      if (this.groupOf(line)) return this.#rowsOfGroup(line, section, range);
      return line.totalOf?.parent || line.hidden ? [] : membersIn(section.rows.shown, line);
    });
  }

  #rowsOfGroup(line: Row, section: Section, range: RowRange): Row[] {
    const { start, size, isFolded } = this.groupOf(line)!;
    const hasHeading = !!this.#result.key.query.groupRows?.above;
    const subtotal = ownLineOf(line);
    if (isFolded)
      return [subtotal ?? (hasHeading ? blankHeading(line) : detachedLine(':folded', line))];
    const members = this.#rowsBelow(line, section, range);
    // As in memory, a page that starts within the groups of an outline repeats their labels.
    if (hasHeading) return [(start >= range.start && subtotal) || blankHeading(line), ...members];
    return subtotal && start + size <= range.end ? [...members, subtotal] : [...members];
  }

  #withChildren(data: AnyRecord): AnyRecord {
    const { childRows, rowKey } = this.#props;
    if (typeof childRows !== 'string' || data[childRows] !== true) return data;
    const key = keyText(fieldReader(rowKey, 'rowKey', [data])(data, 0));
    // Guards against a cycle: a record may be among its own descendants.
    if (this.lazyKeys.size === this.lazyKeys.add(key).size || !this.#opened.includes(key))
      return data;
    this.openKeys.push(key);
    const children = this.#result.children.get(key)?.map((child) => this.#withChildren(child.data));
    return children ? { ...data, [childRows]: children } : data;
  }

  #addRows(draft: Draft, options: Props): void {
    const { groupBy, rowKey, childRows } = options;
    if (options.rollUp)
      fail('invalid-option', 'rollUp needs all records, so it does not go with a source.');
    const [section, records] = [draft.section(), [...this.records.keys()]];
    const readChildren =
      childRows === undefined ? undefined : fieldReader(childRows, 'childRows', records);
    const readKey = rowKey ? fieldReader(rowKey, 'rowKey', records) : undefined;
    const nodes = new Map<string, Group>();
    addRecords(
      draft,
      section,
      records,
      {
        ...options,
        // Without a rowKey, a record's key is its position, which is stable as blocks are loaded and evicted.
        rowKey: (data, index) => {
          const record = this.records.get(data);
          return record ? (record.key ?? record.position) : (readKey!(data, index) as string);
        },
        childRows:
          readChildren &&
          ((data, index) => {
            const children = readChildren(data, index);
            return (children === true ? [] : children) as object[];
          }),
        // The server has put the groups in order.
        groupBy: specsOf(groupBy || undefined).map((field) => ({ ...field, order: false })) as [],
      },
      (_, groupers) => this.#group(groupers, nodes),
    );
    this.#nameGroups(nodes);
    if (this.lazyKeys.size) this.#addLazyParents(section, options.totalRecords);
  }

  /** Sorts the records into the server's groups, and lists the node of each group in `nodes`. */
  #group(groupers: readonly Grouper[], nodes: Map<string, Group>): Grouping {
    const top: Group = { key: undefined, id: 0 };
    const outer = new Set(
      Array.from(this.#groups.values(), ({ keys }) => idOfKeys(keys.slice(0, -1))),
    );
    const leaves: Group[] = groupers.length ? [] : [top];
    for (const { id, keys } of this.#groups.values()) {
      const grouper = groupers[keys.length - 1]!;
      const { periods, parse } = grouper;
      const given = keys.at(-1) ?? null;
      const key = given !== null && periods ? periodOfKey(periods, given) : parsed(given, parse);
      const parent = nodes.get(idOfKeys(keys.slice(0, -1))) ?? top;
      nodes.set(id, addGroup(parent, identityOf(given), key, grouper, outer.has(id) ? [] : leaves));
    }
    const ids = Int32Array.from(this.records.values(), ({ group }) => nodes.get(group!)?.id ?? 0);
    return { groupers, top, leaves, ids };
  }

  #nameGroups(nodes: ReadonlyMap<string, Group>): void {
    const renamed = new Set<Line>();
    for (const [id, node] of nodes) {
      const [line, group]: [Writable<Line>, FetchedGroup] = [node.line!, this.#groups.get(id)!];
      this.#groupOfLine.set(line, group);
      line.children ??= new Map();
      if (group.name === undefined) continue;
      line.name = group.name;
      renamed.add(line.parent!);
    }
    for (const parent of renamed) setChildren(parent, childrenOf(parent));
  }

  /** Marks records as parents even though their children are not loaded yet. */
  #addLazyParents(section: SectionDraft, totalRecords: unknown): void {
    for (const row of section.data.at(-1)!.rows()) {
      if ((row.data as AnyRecord)[this.#props.childRows as string] !== true) continue;
      const totals = totalRecords === 'leaves' ? { isUncounted: true } : row.totals;
      addHeading(Object.assign(row, { role: 'parent' } as const)).totals = totals;
    }
  }

  /** Puts a total's label beside the inner groups that it sums, even while none of them is loaded. */
  #labelOuterTotals({ cells }: SectionDraft): void {
    const levels = this.#result.key.query.groupBy?.length ?? 0;
    for (const cell of cells.filter(({ row, header }) => header && row.totals?.stubLabel)) {
      const row: Writable<Row> = cell.row;
      if ((this.groupOf(row.totalOf!)?.keys.length ?? 0) >= levels) continue;
      [row.label, row.totals] = [row.totals!.stubLabel, undefined];
      cells.splice(cells.indexOf(cell), 1);
    }
  }
}
