import type { Attributes } from '../base/attributes.js';
import type { Col, Row, Section } from '../grid/model.js';
import type { Format } from '../values/display.js';

/** What rules can change of how a cell is shown. */
export interface Ruled {
  tag: 'td' | 'th';
  attrs: Attributes | undefined;
  format: Format | undefined;
  skip: boolean;
  /** The least that it spans. */
  rowSpan: number;
  colSpan: number;
}

/** What layout asks of a table's rules. Each is given the attributes so far, and adds to them. */
export interface Cascade {
  table(own: Attributes | undefined): Attributes | undefined;
  section(section: Section, own: Attributes | undefined): Attributes | undefined;
  row(row: Row, own: Attributes | undefined): Attributes | undefined;
  col(col: Col, section: Section, own: Attributes | undefined): Attributes | undefined;
  /** Whether a rule may select a cell that is addressed to this column. */
  reaches(col: Col, section: Section): boolean;
  /** These two change `box`, and give the content. */
  cell(row: Row, col: Col, box: Ruled): unknown;
  label(row: Row, label: unknown, box: Ruled): unknown;
}
