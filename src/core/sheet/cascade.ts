import type { Attributes } from '../base/attributes.js';
import type { Col, Row, Section } from '../grid/model.js';
import type { Format } from '../values/display.js';

/** The properties of a cell's box that rules can change. */
export interface BoxStyle {
  tag: 'td' | 'th';
  attrs: Attributes | undefined;
  format: Format | undefined;
  skip: boolean;
  /** The minimum spans. */
  rowSpan: number;
  colSpan: number;
}

/** How layout applies a table's rules. Each method gets the attributes so far, and adds to them. */
export interface Cascade {
  table(own: Attributes | undefined): Attributes | undefined;
  section(section: Section, own: Attributes | undefined): Attributes | undefined;
  row(row: Row, own: Attributes | undefined): Attributes | undefined;
  col(col: Col, section: Section, own: Attributes | undefined): Attributes | undefined;
  /** Whether a rule may select a cell that is addressed to this column. */
  reaches(col: Col, section: Section): boolean;
  /** `cell` and `label` mutate `box`, and return the content. */
  cell(row: Row, col: Col, box: BoxStyle): unknown;
  label(row: Row, label: unknown, box: BoxStyle): unknown;
}
