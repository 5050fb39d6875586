import type { Kinds } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import { isBody } from '../../core/grid/grid.js';
import { labelledGroupsOf } from '../../core/grid/headings.js';
import { distinctLeaves, perList } from '../../core/grid/lists.js';
import type { List, Row } from '../../core/grid/model.js';
import type { FeatureDefinition } from '../../core/jsx/feature.js';
import type { Arrangement } from '../../core/layout/arrangement.js';
import { labelCell } from '../../core/layout/labels.js';
import { indent } from '../indent/indent.js';
import { groupHeadedBy } from '../indent/levels.js';
import type { OutlineOptions } from './headings.js';
import { withOutline } from './headings.js';

/** A stub of one indented column, in which each group has a row above its members. */
export const outline: FeatureDefinition<'outline'> = {
  name: 'outline',
  needs: [indent],
  options: { settings: { outline: 'boolean' } satisfies Kinds<OutlineOptions> },
  finish: ({ options, base }) =>
    options.outline && !base?.settings.outline ? withOutline : undefined,
  arrange: (grid) => (grid.settings.outline ? arrange(grid) : undefined),
};

function arrange({ cols, sections, settings }: Grid): Partial<Arrangement> {
  const headedBy = (row: Row): Row | undefined => groupHeadedBy(row, settings);
  return {
    headedBy,
    stubCell(row, section, labelOf) {
      const line = headedBy(row) ?? row;
      const cell = labelCell(line, cols.root, 'stub', labelOf(line) ?? row.label ?? undefined);
      if (!line.children) return cell;
      const hasBody = isBody(section) && !labelledGroupsOf(line).length;
      return { ...cell, scope: hasBody ? 'rowgroup' : 'row' };
    },
    bodyOf: (row) => labelledGroupsOf(row)[0],
    // Only a body's outermost groups get a `<tbody>`, so `scope="rowgroup"` cannot serve the others.
    isIrregular: sections.some((part) => groupDepthOf(part.rows.shown) > (isBody(part) ? 1 : 0)),
  };
}

/** The greatest nesting depth of labelled groups among these rows. */
const groupDepthOf = perList((rows: List<Row>) =>
  distinctLeaves(rows).reduce(
    (most, row) => (row.totalOf ? Math.max(most, labelledGroupsOf(row).length) : most),
    0,
  ),
);
