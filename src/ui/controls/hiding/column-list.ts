import { textOf } from '../../../core/base/content.js';
import { remember } from '../../../core/base/remember.js';
import type { Grid } from '../../../core/grid/grid.js';
import { chainOf, leavesOf } from '../../../core/grid/lines.js';
import type { Col } from '../../../core/grid/model.js';
import { columnName, findColumn } from '../../../data/query/column-names.js';
import type { RenderContext } from '../../controller/control.js';
import { titleOf } from '../../widgets/headers.js';
import { checkbox, VISUALLY_HIDDEN } from '../../widgets/widgets.js';

/** With more columns, the groups start closed. */
const MAX_COLS_OPEN = 20;

/** The columns by their labelled groups at one depth. A column without one stands for itself. */
function branchesOf(cols: readonly Col[], depth: number): Map<Col, Col[]> {
  const branches = new Map<Col, Col[]>();
  for (const col of cols) {
    const group = chainOf(col.parent!).filter(({ label }) => textOf(label).trim())[depth];
    remember(branches, group ?? col, () => []).push(col);
  }
  return branches;
}

/** The hidden names after `cols` are shown. A group's name is replaced by those of its other columns. */
function withShown(base: Grid, names: readonly string[], cols: readonly Col[]): string[] {
  const shown = new Set(cols);
  return names.flatMap((name) => {
    const col = findColumn(base, name);
    const leaves = col ? leavesOf(col) : [];
    if (!leaves.some((leaf) => shown.has(leaf))) return name;
    return leaves.filter((leaf) => !shown.has(leaf)).map(columnName);
  });
}

/** A tree of check boxes. */
export function columnList(context: RenderContext): unknown {
  const { rows, columns, create, view, words } = context;
  const base = rows.grid;
  const shown = new Set(columns.cols.shown);
  const listed = base.cols.shown.filter((col) => col.hideable !== false);

  const labelOf = (line: Col, cols: readonly Col[], title: string, above: string): unknown => {
    const count = cols.filter((col) => shown.has(col)).length;
    const all = count === cols.length;
    const onClick = (): void =>
      view.update(({ hiddenCols }) => ({
        hiddenCols: all
          ? [...hiddenCols, ...cols.map(columnName)]
          : withShown(base, hiddenCols, cols),
      }));
    const disabled = all && count === shown.size;
    const box = checkbox(context, { disabled }, all || (count ? undefined : false), onClick);
    // The tree shows the groups above, but a screen reader needs them in the name.
    const path = above && title.startsWith(above) ? above : '';
    const hiddenPrefix = path ? create('span', { style: VISUALLY_HIDDEN }, path) : null;
    const text = create('span', null, hiddenPrefix, title.slice(path.length));
    return create('label', { key: columnName(line) }, box, text);
  };

  const listOf = (cols: readonly Col[], depth: number, above: string): unknown[] =>
    Array.from(branchesOf(cols, depth), ([line, members]) => {
      if (members.length === 1) return labelOf(line, members, titleOf(base, members[0]!), above);
      const title = titleOf(base, line);
      return create(
        'div',
        { key: columnName(line), className: 'spanwise-branch' },
        labelOf(line, members, title, above),
        create(
          'details',
          { open: listed.length <= MAX_COLS_OPEN },
          create('summary', null, create('span', { style: VISUALLY_HIDDEN }, title)),
          listOf(members, depth + 1, `${title} / `),
        ),
      );
    });

  return create(
    'details',
    { className: 'spanwise-columns' },
    create('summary', null, words.columns),
    create('div', { role: 'group', 'aria-label': words.columns }, listOf(listed, 0, '')),
  );
}
