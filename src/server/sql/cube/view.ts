import { fail } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { AnyRecord } from '../../../core/options/types.js';
import { isOtherKey, toPlain } from '../../../data/aggregates/form.js';
import type {
  PivotGroup,
  PivotMembersReply,
  PivotViewReply,
} from '../../protocol/pivot-protocol.js';
import { MEMBER_LIMIT } from '../../protocol/pivot-protocol.js';
import type { Dialect } from '../dialects/dialect.js';
import { axisReader } from '../pivots/aggregates.js';
import { withAncestorKeys } from '../pivots/ancestors.js';
import type { PivotPlan, PlannedKey } from '../pivots/plan.js';
import { valueReader } from '../pivots/values.js';
import { containsWordSql } from '../records/words.js';
import type { Relation } from '../session/relation.js';
import { allOf } from '../syntax/conditions.js';
import { sql } from '../syntax/fragment.js';
import { filteredRelation } from './conditions.js';
import type { CubeContext } from './context.js';
import { planPivot, specOfMeasure, withPlainKeys } from './context.js';
import type { CheckedMembers, CheckedView } from './request.js';
import type { PlannedLevel } from './view-statement.js';
import { planLevels, viewStatement } from './view-statement.js';

interface FoundGroup {
  readonly keys: readonly unknown[];
  /** Its place among its siblings from 1, and their number. NaN in a tree. */
  readonly place: number;
  readonly siblings: number;
}

/** Collects the groups of one axis from the rows of the statement. */
class GroupList {
  readonly #levels: readonly PlannedLevel[];
  readonly #readKeys: ReturnType<typeof axisReader>;
  readonly #groups = new Map<string, FoundGroup>();

  constructor(
    levels: readonly PlannedLevel[],
    keys: readonly PlannedKey[],
    plan: PivotPlan,
    dialect: Dialect,
  ) {
    this.#levels = levels;
    this.#readKeys = axisReader(keys, plan, dialect);
  }

  /** Undefined for a level of a tree at which the record's node has no ancestor. */
  groupOf(row: AnyRecord, rolledUp: unknown): FoundGroup | undefined {
    const keys = this.#readKeys(row, Number(rolledUp))?.map(([, key]) => key);
    const alias = keys && this.#levels[keys.length - 1]?.key.alias;
    return (
      keys &&
      remember(this.#groups, JSON.stringify(keys), () => ({
        keys,
        place: Number(row[`${alias}_place`]),
        siblings: Number(row[`${alias}_size`]),
      }))
    );
  }

  /** The groups for a reply, and the position of each. */
  finish(): [PivotGroup[], Map<FoundGroup, number>] {
    const groups = [...this.#groups.values()].sort(
      (a, b) => a.keys.length - b.keys.length || (a.place || 0) - (b.place || 0),
    );
    const counts = new Map<string, number>();
    for (const { keys, place, siblings } of groups) {
      if (place === 1 && siblings > this.#levels[keys.length - 1]!.limit!)
        counts.set(JSON.stringify(keys.slice(0, -1)), siblings);
    }
    const listed = groups.map(({ keys }) => {
      const count = counts.get(JSON.stringify(keys));
      return { keys: keys.map((key, depth) => this.#named(key, depth)), ...(count && { count }) };
    });
    return [listed, new Map(groups.map((group, at) => [group, at]))];
  }

  /** The statement gives a period as its first day. */
  #named(key: unknown, depth: number): unknown {
    const { periods } = this.#levels[depth]!.dimension.grouper;
    return periods && key !== null && !isOtherKey(key) ? periods.nameOf(periods.of(key)) : key;
  }
}

export async function fetchView(
  context: CubeContext,
  view: CheckedView,
  relation: Relation = filteredRelation(context.session, view),
): Promise<PivotViewReply> {
  const { session, maxCells } = context;
  const { dialect } = session;
  const plan = withAncestorKeys(
    planPivot(context, [view.rows, view.cols], view.measures.map(specOfMeasure), view.display),
    dialect,
  );
  const rows = planLevels(view.rows, plan.rows, sql`sw__up`);
  const cols = planLevels(view.cols, plan.cols, sql`sw__left`);
  const result = await session.fetch(
    viewStatement(session, relation, { plan, rows, cols }, view, maxCells),
  );
  const size = Number(result[0]?.sw__cells);
  if (size > maxCells) {
    fail('invalid-request', `The view has ${size} cells. The limit is ${maxCells}, by maxCells.`);
  }

  const down = new GroupList(rows, plan.rows, plan, dialect);
  const across = new GroupList(cols, plan.cols, plan, dialect);
  const readers = plan.values.map((value) => valueReader(value, dialect));
  const found = result.flatMap((one) => {
    const [row, col] = [down.groupOf(one, one.sw__up), across.groupOf(one, one.sw__left)];
    return row && col ? { row, col, values: readers.map((read) => toPlain(read(one))) } : [];
  });
  const [[rowGroups, rowAt], [colGroups, colAt]] = [down.finish(), across.finish()];
  return {
    rows: rowGroups,
    cols: colGroups,
    cells: found.map(({ row, col, values }) => [rowAt.get(row)!, colAt.get(col)!, ...values]),
  };
}

/** The members of a field are the rows of a view by that field alone. */
export async function fetchMembers(
  context: CubeContext,
  { dimension, words, display }: CheckedMembers,
): Promise<PivotMembersReply> {
  const { session } = context;
  const text = session.typed(session.relation.field(`${dimension.spec.field}`)).text();
  const matches = words.map((word) =>
    containsWordSql([text], word, display.locale, session.dialect),
  );
  const level = { dimension: withPlainKeys(dimension), limit: MEMBER_LIMIT };
  const { rows } = await fetchView(
    { ...context, maxCells: MEMBER_LIMIT + 1 },
    { rows: [level], cols: [], measures: [], filters: new Map(), display },
    session.relation.where(allOf(matches)),
  );
  const keys = rows.flatMap((group) => group.keys);
  return { keys, count: rows[0]?.count ?? keys.length };
}
