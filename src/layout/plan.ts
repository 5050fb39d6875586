import { type Attributes, toAttributes } from '../grid/attributes.js';
import { createTag, isEmpty, textOf } from '../grid/content.js';
import { locate } from '../grid/errors.js';
import type { Grid, Line, Section } from '../grid/grid.js';
import type { BodyRanges } from '../grid/range.js';
import { cascadeAttributes } from '../sheet/cascade.js';
import { Sheet } from '../sheet/sheet.js';
import { colgroupsOf } from './colgroups.js';
import { depthOf, withLabelRows } from './labels.js';
import { linkHeaders } from './link-headers.js';
import { RowLayout } from './rows.js';
import { addSortLinks, type SortLinks } from './sort-links.js';
import { addTheme } from './theme.js';
import type { Frame, Plan, PlanRow, PlanSection } from './types.js';

export interface PlanOptions {
  sortLinks?: SortLinks;
  /** Lays out only these body rows, as they stand in the whole table. */
  ranges?: BodyRanges;
}

/** Decides everything about a table: labels, spans, fill, scope and rules. */
export function planTable(source: Grid, { sortLinks, ranges }: PlanOptions = {}): Plan {
  const stub = Math.max(0, ...source.sections.map(({ rows }) => depthOf(rows.shown)));
  const grid = withLabelRows(source, stub);
  const sheet = new Sheet(grid);
  const used = new Set<unknown>();
  const colgroups = colgroupsOf(grid, stub, used);
  const frame: Frame = { sheet, stub, used, colgroups: colgroups.spans };
  const { caption, captionProps, scroll } = grid.settings;

  const sections: PlanSection[] = [];
  const seen = new Map<string, number>();
  grid.sections.forEach((section, position) => {
    const { type, name, rows } = section;
    // Unnamed bodies, and those of a table in a union with itself, differ only by their order.
    const label = `${type}:${name ?? ''}`;
    seen.set(label, (seen.get(label) ?? 0) + 1);
    const key = `${seen.get(label)}:${label}`;
    const [start, end] = ranges?.get(section) ?? [0, rows.shown.length];
    if (start >= end) return;
    const attrs = cascadeAttributes(sheet.table.sectionRef(section), section.attrs);
    sections.push({
      section,
      tag: `t${type}`,
      key,
      position,
      attrs,
      rows: layRows(frame, section, start, end),
    });
  });

  let plan: Plan = {
    ...frame,
    sections,
    attrs: cascadeAttributes(sheet.table, grid.settings.attrs),
    region: scroll ? regionOf(scroll === true ? textOf(caption) || 'Table' : scroll) : undefined,
    preamble: [
      ...(isEmpty(caption)
        ? []
        : [
            createTag(
              'caption',
              toAttributes(captionProps, 'the caption') ?? {},
              captionOf(sheet, caption),
            ),
          ]),
      ...colgroups.tags,
    ],
  };
  plan = addTheme(plan);
  if (sortLinks) plan = addSortLinks(plan, sortLinks);
  return grid.settings.linkHeaders ? linkHeaders(plan) : plan;
}

export function* layRows(
  frame: Frame,
  section: Section,
  start: number,
  end: number,
): Iterable<PlanRow> {
  const layout = new RowLayout(frame, section, end);
  const rows: readonly Line[] = section.rows.shown;
  for (let y = start; y < end; y++) yield layout.row(rows[y]!, y);
}

const regionOf = (label: string): Attributes => ({
  className: 'spanwise-scroll',
  role: 'region',
  'aria-label': label,
  tabIndex: 0,
});

function captionOf(sheet: Sheet, caption: unknown): unknown {
  try {
    return sheet.display.content(caption);
  } catch (error) {
    throw locate(error, 'the caption');
  }
}
