import { isEmpty } from '../grid/content.js';
import {
  type Cell,
  countRows,
  type Grid,
  isBody,
  type Line,
  type Section,
  type SectionType,
} from '../grid/grid.js';
import { createRoot, looseLine } from '../grid/lines.js';
import { remember } from '../grid/remember.js';

const isLabelled = (line: Line): boolean => !isEmpty(line.label);

/** How many levels of labels these leaves have. */
export function depthOf(leaves: readonly Line[]): number {
  let depth = 0;
  for (const leaf of leaves) {
    let levels = 0;
    for (let at = leaf; at.parent; at = at.parent) if (isLabelled(at)) levels++;
    if (levels > depth) depth = levels;
  }
  return depth;
}

function labelCell(row: Line, col: Line, role: Cell['role'], content?: unknown): Cell {
  const header = !isEmpty(content) && content !== '';
  return {
    row,
    col,
    content,
    header,
    spans: true,
    role,
  };
}

/**
 * For each leaf, the cell that owns each level of the band or stub. A group's cell is the same
 * object for all its leaves, so its span comes out as any other cell's does.
 */
function labelSlots(
  leaves: readonly Line[],
  depth: number,
  create: (line: Line, level: number, label: unknown) => Cell,
): Cell[][] {
  // The records of a group all have its labels, so they share one list.
  const lists = new Map<Line, Cell[]>();
  const above = new Set<Cell | undefined>();
  const labelsOf = (line: Line): Cell[] => {
    if (!line.parent) return [];
    if (!isLabelled(line)) return labelsOf(line.parent);
    return remember(lists, line, () => {
      const outer = labelsOf(line.parent!);
      above.add(outer.at(-1));
      return [...outer, { attrs: line.labelAttrs, ...create(line, outer.length, line.label) }];
    });
  };
  return leaves.map(labelsOf).map((labels, index) => {
    if (labels.length === depth) return labels;
    const last = labels.at(-1);
    const rest = last && !above.has(last) ? last : create(leaves[index]!, labels.length, undefined);
    return [...labels, ...new Array<Cell>(depth - labels.length).fill(rest)];
  });
}

/** The stub of each row of a section. In the head, the rows without labels share the corner. */
export function stubSlots(grid: Grid, section: Section, depth: number): Cell[][] {
  const { root, shown } = section.rows;
  const corner = labelCell(root, grid.cols.root, 'corner', grid.settings.corner);
  const slots = labelSlots(shown, depth, (row, _, label) =>
    labelCell(row, grid.cols.root, 'stub', label),
  );
  return slots.map((own, y) => {
    if (own[0]!.content !== undefined) return own;
    const first = shown[y]!.cells?.[grid.cols.shown[0]?.index ?? -1];
    if (first && !first.col.parent) return own.fill(first);
    return section.type === 'head' ? own.fill(corner) : own;
  });
}

const emptySection = (type: SectionType): Section => ({
  type,
  rows: { root: createRoot(), all: [], shown: [] },
});

const withShown = (section: Section, shown: readonly Line[]): Section => ({
  ...section,
  rows: { ...section.rows, shown },
});

/** The grid with the rows that layout adds: the header band and the empty message. */
export function withLabelRows(grid: Grid, stub: number): Grid {
  const sections = [...grid.sections];
  let { cols } = grid;
  const { corner, empty } = grid.settings;

  if (sections[0]?.type !== 'head') sections.unshift(emptySection('head'));
  const head = sections[0]!;
  const needsRow = stub > 0 && !isEmpty(corner) && !head.rows.shown.length;
  const depth = Math.max(depthOf(cols.shown), Number(needsRow));
  const band = Array.from({ length: depth }, (_, level) => ({
    ...looseLine(`:${level}`, head.rows.root),
    cells: [] as Cell[],
  }));
  labelSlots(cols.shown, depth, (col, level, label) =>
    labelCell(band[level]!, col, 'band', label),
  ).forEach((slots, x) => {
    slots.forEach((cell, level) => {
      band[level]!.cells[cols.shown[x]!.index] = cell;
    });
  });
  sections[0] = withShown(head, [...band, ...head.rows.shown]);

  if (!isEmpty(empty) && !countRows(grid)) {
    if (!sections.some(isBody)) sections.splice(1, 0, emptySection('body'));
    if (!cols.shown.length) cols = { ...cols, shown: [{ ...looseLine('', cols.root), index: 0 }] };
    const at = sections.findIndex(isBody);
    const row = looseLine(':empty', sections[at]!.rows.root);
    const message = {
      ...labelCell(row, cols.root, undefined, empty),
      header: false,
      attrs: { className: 'spanwise-empty' },
    };
    row.cells = new Array(cols.all.length || 1).fill(message);
    sections[at] = withShown(sections[at]!, [row]);
  }
  return { ...grid, cols, sections };
}
