// The total of an inner node of a tree may not follow from those of its children, as a median does not. The
// statement then also groups by each record's ancestors, which are keys before the id, one for each depth.
//
// The tree goes to the database as one list of texts, since engines limit the number of parameters. Each text has
// a fixed-width number for the inner node at each depth, and then an id.

import type { Hierarchy, HierarchyNode } from '../../../data/pivots/hierarchy.js';
import { EXACT_TEXT } from '../codecs/texts.js';
import type { Dialect } from '../dialects/dialect.js';
import { Expression } from '../session/expression.js';
import { sql, verbatim } from '../syntax/fragment.js';
import type { CteChain, DerivedRecords } from './cte-chain.js';
import type { PivotPlan, PlannedKey } from './plan.js';
import { columnOf, inputOf } from './plan.js';

const digitsOf = ({ nodes }: Hierarchy): number => `${nodes.length}`.length;

/** Counts from 1, so that 0 stands for no inner node. */
const numberOf = (node: HierarchyNode | undefined): number =>
  node?.children.length ? node.position + 1 : 0;

/** The inner node that the key of an ancestor stands for, if any. */
export const ancestorWith = ({ nodes }: Hierarchy, key: unknown): HierarchyNode | undefined =>
  nodes[Number(key) - 1];

/** The plan with the keys of ancestors, if it fetches totals. */
export function withAncestorKeys(plan: PivotPlan, dialect: Dialect): PivotPlan {
  const expand = (key: PlannedKey): PlannedKey[] => {
    if (!key.hierarchy) return [key];
    const digits = digitsOf(key.hierarchy);
    const ancestors = Array.from({ length: key.hierarchy.height - 1 }, (_, depth) => {
      const number = sql`substr(${columnOf(key, 'ancestors')}, ${verbatim(depth * digits + 1)}, ${verbatim(digits)})`;
      return {
        ...key,
        ancestorOf: key,
        alias: `${key.alias}_up${depth}`,
        column: new Expression(number, EXACT_TEXT, dialect),
      };
    });
    return [...ancestors, key];
  };
  return plan.hasTotals
    ? { ...plan, rows: plan.rows.flatMap(expand), cols: plan.cols.flatMap(expand) }
    : plan;
}

/** Adds the column that the keys of a key's ancestors are cut from. */
export function withAncestors(
  ctes: CteChain,
  records: DerivedRecords,
  key: PlannedKey,
  dialect: Dialect,
): DerivedRecords {
  const hierarchy = key.hierarchy!;
  const [digits, depths] = [digitsOf(hierarchy), hierarchy.height - 1];
  const items = hierarchy.nodes.flatMap(({ path, ids }) => {
    const numbers = Array.from({ length: depths }, (_, depth) =>
      `${numberOf(path[depth])}`.padStart(digits, '0'),
    );
    // A table reads accents in either form as one id. The dot keeps MySQL from ignoring trailing spaces.
    const spellings = new Set([...ids, ...ids.map((id) => id.normalize('NFD'))]);
    return Array.from(spellings, (id) => `${numbers.join('')}${id}\n.`);
  });
  const length = digits * depths;
  // GROUP BY makes MySQL and SQLite build this table once, with an index.
  const table = ctes.add(
    sql`SELECT substr(sw__item, ${verbatim(length + 1)}) AS sw__id, substr(sw__item, 1, ${verbatim(length)}) AS sw__value
      FROM (${(dialect.unnestTexts ?? dialect.unnest!)(items)}) AS sw__items GROUP BY sw__item`,
  );
  return records.lookUp(
    columnOf(key, 'ancestors'),
    dialect.joinLines([inputOf(key).text(), sql`'.'`]),
    table,
  );
}
