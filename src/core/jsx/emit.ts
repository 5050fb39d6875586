import { keyOf } from '../grid/lines.js';
import type { Plan, PlanRow } from '../layout/plan.js';
import type { TagComponents } from './components.js';
import type { Runtime } from './elements.js';
import { toElement, toProps } from './elements.js';
import type { TableRowProps } from './table-row.js';
import { tableRowOf } from './table-row.js';

/** Prints a plan as elements. */
export function emitTable(plan: Plan, runtime: Runtime, parts: TagComponents): unknown {
  const { create, jsx } = runtime;
  const rowParts = parts.tr || parts.th || parts.td ? parts : undefined;
  const TableRow = tableRowOf(runtime);
  const toRow = (laid: PlanRow): unknown => {
    const { row, attrs, boxes, contents } = laid;
    const props: TableRowProps = {
      attrs,
      boxes,
      contents,
      parts: rowParts,
      wrap: plan.wrapOf?.(laid),
    };
    return jsx(TableRow, props, keyOf(row));
  };

  const table = create(
    parts.table || 'table',
    toProps(plan.attrs),
    plan.preamble.map(({ tag, attrs, content }, index) =>
      toElement(create, parts[tag] || tag, toProps(attrs, `${tag}${index}`), content),
    ),
    plan.sections.map(({ tag, key, attrs, rows }) =>
      create(parts[tag] || tag, toProps(attrs, key), Array.from(rows, toRow)),
    ),
  );
  return plan.region ? create('div', plan.region, table) : table;
}
