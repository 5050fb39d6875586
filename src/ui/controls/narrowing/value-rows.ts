import type { Tag } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { isBody } from '../../../core/grid/grid.js';
import { detachedLine } from '../../../core/grid/grow.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Col, Row, Writable } from '../../../core/grid/model.js';
import type { FeatureDefinition } from '../../../core/jsx/feature.js';
import { isItem } from '../../../data/ids/row-ids.js';
import { details } from '../../../features/details/details.js';
import { readValues } from './values.js';

const ROW_ATTRS = { className: 'spanwise-detail spanwise-moved' };

/**
 * Adds below each row the list of its values in the collapsed columns, as the first part of its
 * detail. The values are read from `wide`, and each row that has any is added to `rowsWithValues`.
 */
export function withValueRows(
  grid: Grid,
  wide: Grid,
  collapsed: ReadonlySet<Col>,
  rowsWithValues: Set<Row>,
): Grid {
  const arrange: FeatureDefinition['arrange'] = (source, options) => {
    const { attach, isIrregular } = details.arrange!(source, options)!;
    const lists = readValues(wide, collapsed, options);
    for (const row of lists.keys()) rowsWithValues.add(row);
    return {
      attach: (rows, sheet) =>
        attach!(rows, sheet).flatMap((row) => {
          const list = lists.get(row);
          // A total has no button that could open it.
          const isClosed = (): boolean =>
            isItem(row) &&
            isBody(sheet.sectionOf(row)) &&
            source.settings.hasDetail?.(row) === false;
          return list && !isClosed() ? [row, rowBelow(row, source.cols.root, list)] : row;
        }),
      isIrregular: isIrregular || source.cols.shown.some((col) => col.header),
    };
  };
  const features = [...grid.settings.features, { name: details.name, arrange }];
  return { ...grid, settings: { ...grid.settings, features } };
}

function rowBelow(row: Row, col: Col, content: Tag): Row {
  const below: Writable<Row> = detachedLine<Row>(':values', row.parent);
  below.key = `values ${keyOf(row)}`;
  below.attachedTo = row;
  below.attrs = ROW_ATTRS;
  below.slots = new Array(col.size).fill({ row: below, col, content, header: false, spans: true });
  return below;
}
