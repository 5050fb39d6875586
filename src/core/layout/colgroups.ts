import type { Attributes } from '../base/attributes.js';
import { mergeAttributes } from '../base/attributes.js';
import type { Tag } from '../base/content.js';
import { createTag } from '../base/content.js';
import { MAX_COL_SPAN } from '../base/limits.js';
import type { Grid } from '../grid/grid.js';
import { headRows } from '../grid/grid.js';
import { chainOf } from '../grid/lines.js';
import type { Col } from '../grid/model.js';
import { cellAt } from '../grid/slots.js';
import { claimIds } from './claim.js';

export interface Colgroups {
  readonly tags: Tag[];
  /** The span of each `<colgroup>` that matches a column group, by its first column. */
  readonly spans: Map<number, number>;
}

/** One `<colgroup>` for each run of a top-level group, if a width or a header needs them. */
export function colgroupsOf(grid: Grid, stub: number, used: Set<unknown>): Colgroups {
  const { cols } = grid;
  const runs: { group: Col | undefined; x: number; attrs: (Attributes | undefined)[] }[] = [];
  cols.shown.forEach((col, x) => {
    const chain = chainOf(col);
    const group = chain.length > 1 ? chain[0] : undefined;
    const last = runs.at(-1);
    if (!last || last.group !== group || last.attrs.length === MAX_COL_SPAN) {
      runs.push({ group, x, attrs: [] });
    }
    const attrs = chain.reduce<Attributes | undefined>(
      (all, line) => mergeAttributes(all, line.tagAttrs),
      undefined,
    );
    runs.at(-1)!.attrs.push(claimIds(attrs, used));
  });

  const head = headRows(grid);
  const needsColTags = runs.some(({ attrs }) => attrs.some(Boolean));
  const hasGroupHeader = runs.some(
    ({ group, x, attrs }) =>
      attrs.length > 1 &&
      head.some((row) => {
        const cell = cellAt(row, cols.shown[x]!);
        return cell?.header && cell.col === group;
      }),
  );
  if (!needsColTags && !hasGroupHeader && !cols.root.tagAttrs)
    return { tags: [], spans: new Map() };

  const all = [
    ...(stub ? [new Array(stub).fill(undefined)] : []),
    ...runs.map(({ attrs }) => attrs),
  ];
  return {
    tags: all.map((attrs) => {
      const own = claimIds(cols.root.tagAttrs, used);
      return needsColTags
        ? createTag(
            'colgroup',
            { ...own },
            attrs.map((one) => createTag('col', one ?? {})),
          )
        : createTag('colgroup', { ...own, span: attrs.length > 1 ? attrs.length : undefined });
    }),
    spans: new Map(runs.filter(({ group }) => group).map(({ x, attrs }) => [x, attrs.length])),
  };
}
