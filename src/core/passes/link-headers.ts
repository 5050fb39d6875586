import { fail } from '../base/errors.js';
import { chainOf, dottedName } from '../grid/lines.js';
import { distinctLeaves, perList } from '../grid/lists.js';
import type { List, Row } from '../grid/model.js';
import type { Box, Plan, PlanRow, PlanSection } from '../layout/plan.js';
import { cellOf } from '../layout/plan.js';
import { isTitle } from '../layout/scope.js';
import type { Header, Scan } from './header-scan.js';
import {
  afterDataCell,
  afterHeader,
  expectedHeaders,
  NONE,
  needsHeadersAttribute,
} from './header-scan.js';
import { hashedId, idPrefixOf } from './ids.js';
import type { RowsEditor } from './pass.js';
import { withAttributes } from './pass.js';

/**
 * Gives cells a `headers` attribute for the headers above and beside them, and those headers an `id`. With
 * `linkHeaders` all cells get one, and otherwise only cells for which `scope` finds the wrong headers.
 */
export function linkHeadersPass(plan: Plan): RowsEditor | undefined {
  const { grid } = plan.sheet;
  const { headedBy, stubCell } = plan.arrangement;
  const all = grid.settings.linkHeaders;
  const tableId = idPrefixOf(plan);
  if (all && !tableId) {
    fail(
      'invalid-option',
      'linkHeaders needs an id on the table, without spaces, to make ids from.',
    );
  }
  if (!all && !mayNeedHeadersAttribute(plan)) return undefined;

  const above: Scan[] = new Array(plan.stub + grid.cols.shown.length).fill(NONE);
  const headings = new Map<Row, Header>();
  let prefix = tableId;
  const idOf = (header: Header): string => {
    const { laid, index } = header;
    const given = laid.boxes[index]!.attrs?.id;
    if (given) return `${given}`;
    const id = `${prefix}-${header.id}`;
    laid.boxes[index] = withAttributes(laid.boxes[index]!, { id });
    return id;
  };

  return (given, part) => {
    const rows = [...given];
    const { section } = part;
    const { own, beside, groups } = findHeaders(plan, part, rows);
    if (part.tag !== 'thead') {
      const contents = rows.slice(0, 50).map((row) => row.contents);
      prefix ??= hashedId([
        grid.settings.caption,
        grid.cols.shown.map(dottedName),
        rows.length,
        contents,
      ]);
    }
    /** The boxes of the row above before this pass changed them, if that row had no header. */
    let boxesAbove: readonly Box[] = [];
    rows.forEach((laid, y) => {
      const previous = rows[y - 1];
      const follows =
        !own[y] &&
        laid.row.parent === previous?.row.parent &&
        beside[y]?.length === beside[y - 1]?.length;
      const reusable = follows ? boxesAbove : [];
      boxesAbove = own[y] || laid.row.heads || laid.row.totalOf ? [] : laid.boxes.slice();
      // The first header in the row that stands for a group also heads the rows within that group.
      const headed = headedBy(laid.row);
      const heading = headed && own[y]?.find((one) => one && (!one.isLabel || stubCell));
      const ancestors = headings.size
        ? chainOf((headed ?? laid.row).parent!).flatMap((group) => headings.get(group) ?? [])
        : [];
      if (heading) headings.set(headed, heading);
      const lacksAncestors = ancestors.some(({ scope }) => scope !== 'rowgroup');
      laid.boxes.forEach((box, index) => {
        // Most cells share a box and its headers with the cell above.
        if (printsSame(box, reusable[index]) && !headed) {
          laid.boxes[index] = previous!.boxes[index]!;
          return;
        }
        const { x, colSpan, rowSpan } = box;
        const header = own[y]?.[index];
        const origin = grid.cols.shown[x - plan.stub]?.origin;
        let needsHeaders = lacksAncestors;
        for (let at = x; at < x + colSpan; at++) {
          above[at] = header ? afterHeader(above[at]!, header, true) : afterDataCell(above[at]!);
          // The standard gives a cell the header of the <colgroup> that it starts in, and no other.
          needsHeaders ||=
            needsHeadersAttribute(above[at]!, section) ||
            (at > x && plan.colgroups.has(at - plan.stub));
        }
        // A title that is narrower than the table still heads all of it.
        if (header?.titleOf === section && header.scope === 'col') {
          above.forEach((headers, at) => {
            const wanted = [...headers.wanted.filter(({ titleOf }) => !titleOf), header];
            above[at] = { ...headers, wanted };
          });
        }
        for (let at = y; at < y + rowSpan; at++)
          needsHeaders ||= needsHeadersAttribute(leftOf(beside[at], x), origin);
        if (!all && (header || !needsHeaders || !prefix)) return;

        const scans = beside.slice(y, y + rowSpan);
        const headers = new Set([
          ...above.slice(x, x + colSpan).flatMap((one) => expectedHeaders(one, section)),
          ...groups.filter((group) => group.box.x < x + colSpan && group.laid.y < laid.y + rowSpan),
          ...ancestors,
          ...scans.flatMap((scan) => expectedHeaders(leftOf(scan, x), origin)),
          // The standard never looks to the right, where a column of row headers may stand.
          ...(header || !all ? [] : scans.flatMap((scan) => firstToTheRight(scan, x))),
        ]);
        if (header) idOf(header);
        const ids = [...headers]
          .filter(
            (other) => other !== header && (!header || other.laid !== laid || other.box.x < x),
          )
          .map(idOf);
        laid.boxes[index] = withAttributes(laid.boxes[index]!, {
          // Even an empty list stops the search from `scope`.
          headers:
            box.attrs?.headers ??
            (ids.length || (needsHeaders && !header) ? ids.join(' ') : undefined),
        });
      });
    });
    return rows;
  };
}

/** Whether two boxes of one row each would print the same. */
const printsSame = (box: Box, other: Box | undefined): boolean =>
  box === other ||
  (box.key === other?.key &&
    box.x === other.x &&
    box.attrs === other.attrs &&
    box.format === other.format &&
    box.skip === other.skip &&
    box.rowSpan * box.colSpan * other.rowSpan * other.colSpan === 1);

/** For one row: each header that covers it, from left to right, with the state of the scan after it. */
type RowScan = [header: Header, after: Scan][];

function leftOf(scan: RowScan | undefined, x: number): Scan {
  for (let at = scan?.length ?? 0; at--; ) if (scan![at]![0].box.x <= x) return scan![at]![1];
  return NONE;
}

function firstToTheRight(scan: RowScan | undefined, x: number): Header[] {
  const [first] = scan?.find(([{ isLabel, scope }]) => !isLabel && scope === 'row') ?? [];
  return first && first.box.x > x && !first.titleOf ? [first] : [];
}

function findHeaders(
  plan: Plan,
  { section, position }: PlanSection,
  rows: readonly PlanRow[],
): { own: Header[][]; beside: RowScan[]; groups: Header[] } {
  const own: Header[][] = [];
  const beside: RowScan[] = [];
  rows.forEach((laid, y) => {
    laid.boxes.forEach((box, index) => {
      if (box.tag !== 'th') return;
      const cell = cellOf(plan, laid, box);
      const header: Header = {
        laid,
        index,
        box,
        scope: box.attrs?.scope,
        id: `${position}-${laid.y}-${box.x}`,
        isLabel: cell?.role === 'stub',
        titleOf:
          cell?.scope === 'title'
            ? cell.col.origin
            : isTitle(plan, section, laid.row, cell)
              ? section
              : undefined,
      };
      own[y] ??= [];
      own[y]![index] = header;
      for (let at = y; at < y + box.rowSpan; at++) {
        beside[at] ??= [];
        beside[at]!.push([header, NONE]);
      }
    });
  });
  beside.forEach((scan) => {
    let [headers, end] = [NONE, 0];
    for (const entry of scan.sort(([a], [b]) => a.box.x - b.box.x)) {
      const { x, colSpan } = entry[0].box;
      headers = afterHeader(x > end ? afterDataCell(headers) : headers, entry[0], false);
      entry[1] = headers;
      end = x + colSpan;
    }
  });
  return { own, beside, groups: own.flat().filter(({ scope }) => scope === 'rowgroup') };
}

/**
 * Whether any header is among the data cells. Only then must all rows be laid out before the first is
 * printed. The label of a final total row hides no other header, and nor do leading header columns.
 */
function mayNeedHeadersAttribute({ sheet: { grid }, stub, arrangement }: Plan): boolean {
  const cols = grid.cols.shown;
  const leading = stub > 1 ? 0 : cols.findIndex((col) => !col.header);
  const last = grid.sections.at(-1)?.rows.shown.at(-1);
  return (
    cols.slice(leading < 0 ? cols.length : leading).some((col) => col.header) ||
    !!arrangement.isIrregular ||
    grid.sections.some(({ type, rows }) =>
      type === 'head'
        ? rows.all.length && rows.shown.length > 2
        : irregularRows(rows.shown).some((row) => row !== last || !row.totalOf),
    )
  );
}

/** The first two rows that hold a header or a spanning cell. */
const irregularRows = perList((rows: List<Row>) =>
  distinctLeaves(rows)
    .filter(({ slots }) =>
      slots?.some(
        (cell) => typeof cell === 'object' && (cell.spans || (cell.header ?? cell.col.header)),
      ),
    )
    .slice(0, 2),
);
