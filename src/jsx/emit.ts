import { keyOf } from '../grid/lines.js';
import type { Box, Plan, PlanRow } from '../layout/types.js';
import { toParts } from './components.js';
import { type Create, type Jsx, type Runtime, type Shell, toElement, toProps } from './elements.js';
import { type TableRowProps, tableRowOf } from './table-row.js';

/** Prints a plan as elements. */
export function emitTable(plan: Plan, runtime: Runtime, components: unknown): unknown {
  const parts = toParts(components);
  const rowParts = parts.tr || parts.th || parts.td ? parts : undefined;
  const create = runtime.createElement as Create;
  const jsx = runtime.jsx as Jsx;
  const TableRow = tableRowOf(runtime);

  // Rows mostly have the boxes of the row above, and then share its shells too.
  let above: readonly Box[] = [];
  let shells: readonly Shell[] = [];
  const shellOf = (box: Box, index: number): Shell =>
    box === above[index]
      ? shells[index]!
      : { tag: box.tag, key: box.key, attrs: box.attrs, opening: undefined };
  const row = ({ line, attrs, boxes, contents }: PlanRow): unknown => {
    shells = boxes.map(shellOf);
    above = boxes;
    return jsx(
      TableRow,
      { attrs, shells, contents, parts: rowParts } satisfies TableRowProps,
      keyOf(line),
    );
  };

  const table = create(
    parts.table || 'table',
    toProps(plan.attrs),
    plan.preamble.map(({ tag, attrs, content }, index) =>
      toElement(create, parts[tag] || tag, toProps(attrs, `${tag}${index}`), content),
    ),
    plan.sections.map(({ tag, key, attrs, rows }) =>
      create(parts[tag] || tag, toProps(attrs, key), Array.from(rows, row)),
    ),
  );
  return plan.region ? create('div', plan.region, table) : table;
}
