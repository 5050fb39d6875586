import type { Attributes } from '../base/attributes.js';
import { hasContent, isEmpty } from '../base/content.js';
import { remember } from '../base/remember.js';
import { fullWidthRow } from '../grid/full-width.js';
import type { Grid } from '../grid/grid.js';
import { countRows, isBody } from '../grid/grid.js';
import { detachedLine, emptySection } from '../grid/grow.js';
import { distinctLeaves, perList } from '../grid/lists.js';
import type { Cell, Col, Line, List, Row, Section } from '../grid/model.js';
import { cellAt, isFullWidth } from '../grid/slots.js';
import type { Arrangement, LabelOf } from './arrangement.js';
import { ownLabel } from './arrangement.js';

interface Levels {
  /** How many levels of labels there are. */
  readonly depth: number;
  /** The labelled groups that have labels below them. */
  readonly outer: ReadonlySet<Line>;
}

const levelsByReader = perList(() => new Map<LabelOf, Levels>());

export const levelsOf = (leaves: List<Line>, labelOf: LabelOf): Levels =>
  remember(levelsByReader(leaves), labelOf, () => {
    let depth = 0;
    const outer = new Set<Line>();
    let last: Line | undefined;
    for (const leaf of distinctLeaves(leaves)) {
      // A sibling without a label adds no level beyond those of the leaf before it.
      if (leaf.parent === last?.parent && isEmpty(labelOf(leaf))) continue;
      last = leaf;
      let levels = 0;
      for (let at = leaf; at.parent; at = at.parent)
        if (!isEmpty(labelOf(at)) && levels++) outer.add(at);
      if (levels > depth) depth = levels;
    }
    return { depth, outer };
  });

export function labelCell(row: Row, col: Col, role: Cell['role'], content?: unknown): Cell {
  return { row, col, content, header: hasContent(content), spans: true, role };
}

/**
 * Makes a function that returns the cell at each level of the header band or stub for one of `leaves`. All
 * leaves of a group share the group's cell object, so its span is derived like that of any other cell.
 */
function labelReader<L extends Line>(
  leaves: List<L>,
  labelOf: LabelOf,
  depth: number,
  create: (line: L, level: number, label: unknown) => Cell,
): (leaf: L) => Cell[] {
  const { outer } = levelsOf(leaves, labelOf);
  // The records of a group all have its labels, so they share one list.
  const lists = new Map<L, Cell[]>();
  const labelled = (line: L): L | undefined =>
    line.parent && (isEmpty(labelOf(line)) ? labelled(line.parent) : line);
  const labelsOf = (line: L | undefined): Cell[] =>
    line
      ? remember(lists, line, () => {
          const above = labelsOf(labelled(line.parent!));
          return [
            ...above,
            { attrs: line.labelAttrs, ...create(line, above.length, labelOf(line)) },
          ];
        })
      : [];
  return (leaf) => {
    const last = labelled(leaf);
    const labels = labelsOf(last);
    if (labels.length === depth) return labels;
    // The innermost label fills the remaining levels, unless its group has other labels at those levels.
    const rest = last && !outer.has(last) ? labels.at(-1)! : create(leaf, labels.length, undefined);
    return [...labels, ...new Array<Cell>(depth - labels.length).fill(rest)];
  };
}

/** The stub (row label) cells for some rows of a section. In the head, unlabelled rows share the corner. */
export function stubOf(
  grid: Grid,
  section: Section,
  rows: readonly Row[],
  depth: number,
  { labelOf, stubCell }: Arrangement,
): Cell[][] {
  const { root, shown } = grid.cols;
  const corner = labelCell(section.rows.root, root, 'corner', grid.settings.corner);

  const labelsOf = labelReader(section.rows.shown, labelOf, depth, (row, _, label) =>
    labelCell(row, root, 'stub', label),
  );

  return rows.map((row) => {
    const labels = stubCell ? [stubCell(row, section, labelOf)] : labelsOf(row.attachedTo ?? row);
    if (labels[0]!.content !== undefined) return labels;
    const first = shown[0] && cellAt(row, shown[0]);
    if (isFullWidth(first)) return labels.fill(first!);
    return section.type === 'head' ? labels.fill(corner) : labels;
  });
}

const withShown = (section: Section, shown: List<Row>): Section => ({
  ...section,
  rows: { ...section.rows, shown },
});

/** The grid with the rows that layout adds: the header band and the empty message. */
export function withLabelRows(grid: Grid, stub: number, emptyAttrs: Attributes): Grid {
  // Without any column, a row would have no cell.
  const hasWidth = stub > 0 || grid.cols.shown.length > 0;
  const sections = grid.sections.map((section) => (hasWidth ? section : withShown(section, [])));
  let { cols } = grid;
  const { corner, empty } = grid.settings;

  if (sections[0]?.type !== 'head') sections.unshift(emptySection('head'));
  const head = sections[0]!;
  const needsRow = stub > 0 && !isEmpty(corner) && !head.rows.shown.length;
  const depth = Math.max(levelsOf(cols.shown, ownLabel).depth, Number(needsRow));
  const band = Array.from({ length: depth }, (_, level) => ({
    ...detachedLine(`:${level}`, head.rows.root),
    slots: [] as Cell[],
  }));
  const labelsOf = labelReader(cols.shown, ownLabel, depth, (col, level, label) =>
    labelCell(band[level]!, col, 'band', label),
  );
  for (const col of cols.shown) {
    labelsOf(col).forEach((cell, level) => {
      band[level]!.slots[col.index] = cell;
    });
  }
  sections[0] = withShown(head, [...band, ...head.rows.shown.slice()]);

  if (!isEmpty(empty) && !countRows(grid)) {
    if (!sections.some(isBody)) sections.splice(1, 0, emptySection('body'));
    if (!cols.shown.length)
      cols = { ...cols, shown: [{ ...detachedLine('', cols.root), index: 0 }] };
    const at = sections.findIndex(isBody);
    const row = fullWidthRow('empty', sections[at]!.rows.root, cols.root, empty, emptyAttrs);
    sections[at] = withShown(sections[at]!, [row]);
  }
  return { ...grid, cols, sections };
}
