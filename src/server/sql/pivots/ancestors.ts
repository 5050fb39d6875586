// The total of an inner node of a tree may not follow from those of its children, as a median does not. The
// statement then also groups by each record's ancestors, which are keys before the id, one for each depth.

import type { Hierarchy, HierarchyNode } from '../../../data/pivots/hierarchy.js';
import type { Dialect } from '../dialects/dialect.js';
import { Expression } from '../session/expression.js';
import type { Sql } from '../syntax/fragment.js';
import { joinSql, sql, verbatim } from '../syntax/fragment.js';
import type { PivotPlan, PlannedKey } from './plan.js';

const innerAmong = (siblings: readonly HierarchyNode[]): HierarchyNode[] =>
  siblings.filter(({ children }) => children.length);

/** The plan with the keys of ancestors, if it fetches totals. */
export function withAncestorKeys(plan: PivotPlan, dialect: Dialect): PivotPlan {
  const expand = (key: PlannedKey): PlannedKey[] => {
    const ancestors = Array.from({ length: (key.hierarchy?.height ?? 1) - 1 }, (_, depth) => ({
      ...key,
      ancestorDepth: depth,
      alias: `${key.alias}_up${depth}`,
      column: new Expression(ancestorOf(key, depth), dialect.types.integer, dialect),
    }));
    return [...ancestors, key];
  };
  return plan.hasTotals
    ? { ...plan, rows: plan.rows.flatMap(expand), cols: plan.cols.flatMap(expand) }
    : plan;
}

/**
 * The number of a record's inner node at a depth among its inner siblings, from 1, or 0 if it has none. Each bit
 * of that number is a test against one list of ids. Every engine can hash a list, whereas a `CASE` with a branch
 * for each node would take time and parameters in proportion to the tree.
 */
function ancestorOf({ hierarchy, column }: PlannedKey, depth: number): Sql {
  const { roots, nodes } = hierarchy!;
  const numbers = new Map<HierarchyNode | undefined, number>();
  for (const siblings of [roots, ...nodes.map(({ children }) => children)]) {
    innerAmong(siblings).forEach((node, at) => void numbers.set(node, at + 1));
  }
  const numberOf = ({ path }: HierarchyNode): number => numbers.get(path[depth]) ?? 0;
  const largest = nodes.reduce((most, node) => Math.max(most, numberOf(node)), 0);
  const bits: Sql[] = [];
  for (let bit = 1; bit <= largest; bit *= 2) {
    const ids = nodes.flatMap((node) => (numberOf(node) & bit ? node.ids : []));
    // A table reads accents in either form as one id.
    const isAmong = column.hasKey([...new Set([...ids, ...ids.map((id) => id.normalize('NFD'))])]);
    bits.push(sql`CASE WHEN ${isAmong} THEN ${verbatim(bit)} ELSE 0 END`);
  }
  return sql`(${joinSql(bits, ' + ')})`;
}

/** The inner node with these numbers from `ancestorOf`, by depth. Undefined if the last one is 0. */
export function innerNodeAt(
  { roots }: Hierarchy,
  numbers: readonly number[],
): HierarchyNode | undefined {
  let node: HierarchyNode | undefined;
  for (const number of numbers) {
    node = innerAmong(node?.children ?? roots)[number - 1];
    if (!node) break;
  }
  return node;
}
