import { fail } from '../../core/base/errors.js';
import { checkSlots, MAX_COL_SPAN, MAX_ROW_SPAN } from '../../core/base/limits.js';
import { inSectionOrder } from '../../core/grid/grid.js';
import type { SectionType } from '../../core/grid/model.js';
import type { InheritedStyle } from './inherited-style.js';
import { inheritStyle, PLAIN, shownChildren } from './inherited-style.js';
import type { SourceNode } from './nodes.js';

const MAX_WIDTH = 16_384;

/** A cell where a browser puts it. `y` counts the rows of all sections. */
export interface PlacedCell {
  readonly node: SourceNode;
  /** The style that the cell inherits from its row and its section. */
  readonly look: InheritedStyle;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface PlacedRow {
  readonly node: SourceNode;
  /** Rows of one section have the same object. */
  readonly section: { readonly type: SectionType };
  /** The cells that start in this row. */
  readonly cells: readonly PlacedCell[];
}

interface SourceSection {
  readonly type: SectionType;
  readonly look: InheritedStyle;
  readonly rows: SourceNode[];
}

/** The first head goes to the top and the first foot to the bottom. Any other is a body. */
function sectionsOf(table: SourceNode): SourceSection[] {
  const sections: SourceSection[] = [];
  const seen = new Set<SectionType>();
  // A page may keep a whole table invisible until its scripts have run.
  const style = { ...inheritStyle(table, PLAIN), isVisible: true };
  let loose: SourceNode[] | undefined;
  for (const child of shownChildren(table, /^t(head|body|foot|r)$/)) {
    if (child.tag === 'tr') {
      // Only a script can put rows directly into a table.
      loose ??= [];
      if (!loose.length) sections.push({ type: 'body', look: style, rows: loose });
      loose.push(child);
      continue;
    }
    loose = undefined;
    const type = child.tag.slice(1) as SectionType;
    sections.push({
      type: seen.has(type) ? 'body' : type,
      look: inheritStyle(child, style),
      rows: shownChildren(child, /^tr$/),
    });
    seen.add(type);
  }
  return inSectionOrder(sections);
}

/** Parses a span as the HTML standard does: "2px" is 2, and a negative or non-numeric one is undefined. */
function spanOf(cell: SourceNode, name: string): number | undefined {
  const digits = /^[ \t\n\f\r]*(?:\+|-(?=0+(?!\d)))?(\d+)/.exec(cell.attribute(name) ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Places cells by the HTML standard's algorithm. Of two cells that overlap, the later one is truncated. */
export function placeRows(table: SourceNode): { rows: PlacedRow[]; width: number } {
  const sections = sectionsOf(table);
  const height = sections.reduce((sum, { rows }) => sum + rows.length, 0);
  const placed: PlacedRow[] = [];
  /** For each column, the first free row: by the requested spans, and by the spans after truncation. */
  const requested: number[] = [];
  const taken: number[] = [];
  for (const section of sections) {
    const end = placed.length + section.rows.length;
    for (const row of section.rows) {
      const y = placed.length;
      const style = inheritStyle(row, section.look);
      let next = 0;
      const cells = shownChildren(row, /^t[dh]$/).map((node) => {
        while (requested[next]! > y) next++;
        const x = next;
        next += Math.min(spanOf(node, 'colspan') || 1, MAX_COL_SPAN);
        if (next > MAX_WIDTH) {
          fail(
            'limit',
            `Row ${y + 1} of the HTML table is past the limit of ${MAX_WIDTH} columns. Check its colspan attributes.`,
          );
        }
        checkSlots(height, next);
        const below = Math.min(
          y + Math.min((spanOf(node, 'rowspan') ?? 1) || Infinity, MAX_ROW_SPAN),
          end,
        );
        let width = 0;
        while (x + width < next && !(taken[x + width]! > y)) taken[x + width++] = below;
        for (let at = x; at < next; at++) requested[at] = Math.max(requested[at] ?? 0, below);
        return { node, look: style, x, y, width, height: below - y };
      });
      placed.push({ node: row, section, cells });
    }
  }
  return { rows: placed, width: requested.length };
}
