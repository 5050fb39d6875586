import { toAttributes } from '../base/attributes.js';
import type { Tag } from '../base/content.js';
import { createTag, isEmpty } from '../base/content.js';
import { locate } from '../base/errors.js';
import type { Grid } from '../grid/grid.js';
import { cascadeAttributes } from '../sheet/cascade.js';
import { openSheet } from '../sheet/open-sheet.js';
import type { Sheet } from '../sheet/sheet.js';
import { colgroupsOf } from './colgroups.js';
import { levelsOf, rowLabelsOf, withLabelRows } from './labels.js';
import type { LayoutOptions, Plan, PlanRow, PlanSection } from './plan.js';
import { RowLayout } from './rows.js';

/** Decides a table's labels, spans, fill and scope, and applies its rules. */
export function layOut(source: Grid, options: LayoutOptions): Plan {
  const { forCopy, ranges } = options;
  const stub = forCopy
    ? 0
    : Math.max(
        0,
        ...source.sections.map(({ rows }) => levelsOf(rows.shown, rowLabelsOf(source)).depth),
      );
  const grid = forCopy ? source : withLabelRows(source, stub, options.marks.empty);
  const sheet = openSheet(grid);
  const used = new Set<unknown>();
  const colgroups = colgroupsOf(grid, stub, forCopy ? new Set() : used);
  const sections: PlanSection[] = [];

  const seen = new Map<string, number>();
  grid.sections.forEach((section, position) => {
    const { type, name, rows } = section;
    // Unnamed bodies, and those of a table in a union with itself, differ only by their order.
    const label = `${type}:${name ?? ''}`;
    seen.set(label, (seen.get(label) ?? 0) + 1);
    const [start, end] = ranges?.get(section) ?? [0, rows.shown.length];
    if (start >= end && !forCopy) return;
    function* layRows(): Iterable<PlanRow> {
      const window = rows.shown.slice(start, end);
      const layout = new RowLayout(plan, section, window, start);
      for (let y = 0; y < window.length; y++) yield layout.row(window[y]!, y);
    }
    sections.push({
      section,
      tag: `t${type}`,
      key: `${seen.get(label)}:${label}`,
      position,
      attrs: cascadeAttributes(sheet.sectionView(section), section.attrs),
      rows: layRows(),
    });
  });

  const plan: Plan = {
    sheet,
    stub,
    colgroups: colgroups.spans,
    used,
    options,
    sections,
    attrs: cascadeAttributes(sheet.table, grid.settings.attrs),
    preamble: [...captionOf(sheet), ...colgroups.tags],
  };
  return plan;
}

function captionOf({ grid, display }: Sheet): Tag[] {
  const { caption, captionProps } = grid.settings;
  if (isEmpty(caption)) return [];
  const attrs = toAttributes(captionProps, 'the caption') ?? {};
  try {
    return [createTag('caption', attrs, display.content(caption))];
  } catch (error) {
    throw locate(error, 'the caption');
  }
}
