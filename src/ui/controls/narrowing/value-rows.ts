import type { Tag } from '../../../core/base/content.js';
import type { Grid } from '../../../core/grid/grid.js';
import { isBody } from '../../../core/grid/grid.js';
import { looseLine } from '../../../core/grid/grow.js';
import { keyOf } from '../../../core/grid/lines.js';
import type { Col, Row, Writable } from '../../../core/grid/model.js';
import type { FeatureDefinition } from '../../../core/jsx/feature.js';
import { details } from '../../../features/details/details.js';
import { isItem } from '../../interactive/row-ids.js';

const MARK = { className: 'spanwise-detail spanwise-moved' };

/** The grid with each list in a row below its own, as the first part of that row's detail. */
export function withValueRows(grid: Grid, lists: ReadonlyMap<Row, Tag>): Grid {
  const arrange: FeatureDefinition['arrange'] = (source, options) => {
    const { attach, misleads } = details.arrange!(source, options)!;
    return {
      attach: (rows, sheet) =>
        attach!(rows, sheet).flatMap((row) => {
          const list = lists.get(row);
          // A total has no button that could open it.
          const isClosed = (): boolean =>
            isItem(row) && isBody(sheet.sectionOf(row)) && options.hasDetail?.(row) === false;
          return list && !isClosed() ? [row, rowBelow(row, source.cols.root, list)] : row;
        }),
      misleads: misleads || source.cols.shown.some((col) => col.header),
    };
  };
  const features = [...grid.settings.features, { name: details.name, arrange }];
  return { ...grid, settings: { ...grid.settings, features } };
}

function rowBelow(row: Row, col: Col, content: Tag): Row {
  const below: Writable<Row> = looseLine<Row>(':values', row.parent);
  below.key = `values ${keyOf(row)}`;
  below.attachedTo = row;
  below.attrs = MARK;
  below.slots = new Array(col.size).fill({ row: below, col, content, header: false, spans: true });
  return below;
}
