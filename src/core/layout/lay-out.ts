// Layout turns a Grid into a Plan: the sections, rows and boxes (`<td>` or `<th>`) that emitters print. It
// adds label cells for the header band (column labels) and the stub (row labels), and then derives spans by
// joining adjacent slots that have the same owner. Rows are laid out lazily, so a page or a window costs
// only its own rows.

import { toAttributes } from '../base/attributes.js';
import type { Tag } from '../base/content.js';
import { createTag, hasContent, isEmpty } from '../base/content.js';
import { locate } from '../base/errors.js';
import type { Feature } from '../grid/features.js';
import type { Grid } from '../grid/grid.js';
import { isBody } from '../grid/grid.js';
import { keyOf } from '../grid/lines.js';
import type { Row } from '../grid/model.js';
import type { PlainSheet } from '../sheet/plain-sheet.js';
import { sheetOf } from '../sheet/plain-sheet.js';
import type { Arrangement } from './arrangement.js';
import { bodyEnds, ownLabel } from './arrangement.js';
import { colgroupsOf } from './colgroups.js';
import { levelsOf, withLabelRows } from './labels.js';
import type { LayoutOptions, Plan, PlanRow, PlanSection } from './plan.js';
import { RowLayout } from './rows.js';

export interface LayoutHooks extends Feature {
  /** @internal Decides the placement of labels and rows, before any span. */
  readonly arrange?: (grid: Grid, options: LayoutOptions) => Partial<Arrangement> | undefined;
}

export function arrangementOf(grid: Grid, options: LayoutOptions): Arrangement {
  const parts = grid.settings.features.map(({ arrange }: LayoutHooks) => arrange?.(grid, options));
  return Object.assign({ labelOf: ownLabel, headedBy: (row: Row) => row.heads }, ...parts, {
    isIrregular: parts.some((part) => part?.isIrregular),
  });
}

/** Decides a table's labels, spans, fill and scope, and applies its rules. */
export function layOut(source: Grid, options: LayoutOptions): Plan {
  const { ranges } = options;
  const arrangement = arrangementOf(source, options);
  const depths = source.sections.map(({ rows }) => levelsOf(rows.shown, arrangement.labelOf).depth);
  const stub = Math.min(Math.max(0, ...depths), arrangement.stubCell ? 1 : Infinity);
  const grid = withLabelRows(options.clip?.grid(source) ?? source, stub, options.marks.empty);
  const sheet = (options.clip?.open ?? sheetOf)(grid);
  const used = new Set<unknown>();
  const colgroups = colgroupsOf(grid, stub, used);
  const sections: PlanSection[] = [];

  const seen = new Map<string, number>();
  grid.sections.forEach((section, position) => {
    const { type, name, rows } = section;
    // Unnamed bodies, and those of a table in a union with itself, differ only by their order.
    const label = `${type}:${name ?? ''}`;
    seen.set(label, (seen.get(label) ?? 0) + 1);
    const [start, end] = ranges?.get(section) ?? [0, rows.shown.length];
    const [before = [], after = []] = options.around?.(section) ?? [];
    const shown = before.concat(rows.shown.slice(start, end), after);
    if (!shown.length) return;
    const window = arrangement.attach?.(shown, sheet) ?? shown;
    const bodyOf = isBody(section) ? arrangement.bodyOf : undefined;
    const attrs = sheet.cascade?.section(section, section.attrs) ?? section.attrs;
    let layout: RowLayout | undefined;
    const startBody = (from: number, to: number): RowLayout => {
      layout ??= new RowLayout(plan, section, window, start - before.length);
      layout.startBody(from, to, end - start === rows.shown.length);
      return layout;
    };
    const ends = bodyEnds(window, bodyOf);
    ends.forEach((to, index) => {
      const from = ends[index - 1] ?? 0;
      const first = window[from];
      sections.push({
        section,
        tag: `t${type}`,
        key: `${seen.get(label)}:${label}${bodyOf && first ? keyOf(bodyOf(first) ?? first) : ''}`,
        position,
        attrs: index ? attrs && { ...attrs, id: undefined, ref: undefined } : attrs,
        rows: layOutRows(startBody, window, from, to),
      });
    });
  });

  const plan: Plan = {
    sheet,
    arrangement,
    stub,
    colgroups: colgroups.spans,
    used,
    options,
    sections,
    attrs: sheet.cascade?.table(grid.settings.attrs) ?? grid.settings.attrs,
    preamble: [...captionOf(sheet, options), ...colgroups.tags],
  };
  return plan;
}

/** Not a closure, which would keep the table alive: see `editRows` in `passes/pass.ts`. */
function* layOutRows(
  startBody: (from: number, to: number) => RowLayout,
  window: readonly Row[],
  from: number,
  to: number,
): Iterable<PlanRow> {
  const layout = startBody(from, to);
  for (let y = from; y < to; y++) yield layout.row(window[y]!, y);
}

/** Where the subtitle starts in the content of a caption, from the end: a space and an element come last. */
export const SUBTITLE_START = -2;

function captionOf({ grid, display }: PlainSheet, { marks }: LayoutOptions): Tag[] {
  const { caption, subtitle, captionProps } = grid.settings;
  try {
    const content = hasContent(subtitle)
      ? [caption, ' ', createTag('small', marks.subtitle, display.content(subtitle))].flat()
      : caption;
    if (isEmpty(content)) return [];
    const attrs = toAttributes(captionProps, 'the caption') ?? {};
    return [createTag('caption', attrs, display.content(content))];
  } catch (error) {
    throw locate(error, 'the caption');
  }
}
