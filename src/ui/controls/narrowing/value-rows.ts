import { attachedRow } from '../../../core/grid/full-width.js';
import type { Grid } from '../../../core/grid/grid.js';
import { isBody, withSettings } from '../../../core/grid/grid.js';
import type { Col, Row } from '../../../core/grid/model.js';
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
          return list && !isClosed()
            ? [row, attachedRow('values', row, source.cols.root, list, ROW_ATTRS)]
            : row;
        }),
      isIrregular: isIrregular || source.cols.shown.some((col) => col.header),
    };
  };
  const features = [...grid.settings.features, { name: details.name, arrange }];
  return withSettings(grid, { features });
}
