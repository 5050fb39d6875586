import { fail } from '../base/errors.js';
import type { Box, Plan } from '../layout/plan.js';
import type { RowsEditor } from './pass.js';
import { withAttributes } from './pass.js';

interface Header {
  readonly id: string;
  readonly box: Box;
}

/** Gives each header an `id` from its position, and each cell the `headers` above and beside it. */
export function linkHeadersPass(plan: Plan): RowsEditor {
  const tableId = `${plan.attrs?.id ?? ''}`;
  if (!/^\S+$/.test(tableId)) {
    fail(
      'invalid-option',
      'linkHeaders needs an id on the table, without spaces, to make ids from.',
    );
  }
  const inHead: Header[][] = [];

  return (given, part) => {
    const rows = [...given];
    const isHead = part.tag === 'thead';
    const above: Header[][] = isHead ? inHead : [];
    const beside: Header[][] = [];
    const headers = new Map<Box, Header>();
    const add = (lists: Header[][], from: number, count: number, header: Header): void => {
      for (let at = from; at < from + count; at++) lists[at] = [...(lists[at] ?? []), header];
    };

    for (const { y, boxes } of rows) {
      for (const box of boxes) {
        if (box.tag !== 'th') continue;
        const header = {
          box,
          id: `${box.attrs?.id ?? `${tableId}-${part.position}-${y}-${box.x}`}`,
        };
        const { scope } = box.attrs!;
        headers.set(box, header);
        if (scope === 'row') add(beside, y, box.rowSpan, header);
        if (scope === 'rowgroup') add(beside, y, rows.at(-1)!.y + 1 - y, header);
      }
    }

    for (const { y, boxes } of rows) {
      boxes.forEach((box, index) => {
        const { x, colSpan, rowSpan } = box;
        const own = headers.get(box);
        // A header within a body takes the place of those before it that are no wider.
        const ousts = !isHead && own && isColumnHeader(box);
        for (let at = x; ousts && at < x + colSpan; at++) {
          above[at] = (above[at] ?? []).filter((other) => other.box.colSpan > colSpan);
        }
        const found = [
          ...(isHead ? [] : inHead.slice(x, x + colSpan).flat()),
          ...above.slice(x, x + colSpan).flat(),
          ...beside
            .slice(y, y + rowSpan)
            .flat()
            .filter((header) => !own || (header !== own && header.box.x <= x)),
        ];
        const ids = [...new Set(found.map(({ id }) => id))].join(' ');
        boxes[index] = withAttributes(box, {
          id: own?.id ?? box.attrs?.id,
          headers: box.attrs?.headers ?? (ids || undefined),
        });
        if (own && isColumnHeader(box)) add(above, x, colSpan, own);
      });
    }
    return rows;
  };
}

const isColumnHeader = (box: Box): boolean => `${box.attrs?.scope}`.startsWith('col');
