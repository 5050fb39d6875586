import type { Attributes } from '../base/attributes.js';
import { detachedLine } from './grow.js';
import { keyOf } from './lines.js';
import type { Col, Row, Writable } from './model.js';

/** A row that is only shown, and has one cell over all the columns of `root`. */
export function fullWidthRow(
  name: string,
  parent: Row | undefined,
  root: Col,
  content: unknown,
  attrs?: Attributes,
): Writable<Row> {
  const row = detachedLine(`:${name}`, parent);
  row.slots = new Array(root.size || 1).fill({
    row,
    col: root,
    content,
    header: false,
    spans: true,
    attrs,
  });
  return row;
}

/** A full-width row that belongs to `row` and stands below it. `attrs` are for its `<tr>`. */
export function attachedRow(
  name: string,
  row: Row,
  root: Col,
  content: unknown,
  attrs: Attributes,
): Row {
  const key = `${name} ${keyOf(row)}`;
  return Object.assign(fullWidthRow(name, row.parent, root, content), {
    key,
    attachedTo: row,
    attrs,
  });
}
