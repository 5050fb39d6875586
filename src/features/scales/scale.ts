// Heat maps, data bars and sparklines draw numbers against a scale. A rule's scale covers all the cells that the
// rule selects, also those on other pages, so that a colour or a length means the same wherever it is shown.

import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { remember } from '../../core/base/remember.js';
import { sectionsNamed } from '../../core/grid/grid.js';
import { findLine } from '../../core/grid/lines.js';
import type { Col, Line, Row } from '../../core/grid/model.js';
import { membersIn } from '../../core/grid/order.js';
import { cellAt, isHeader } from '../../core/grid/slots.js';
import { toNumber, valueKind } from '../../core/values/value.js';
import type { Selection } from '../rules/options.js';
import type { CellTarget, Sheet } from '../rules/sheet.js';

export interface ScaleOptions<Col> extends Pick<Selection<Col>, 'row' | 'col' | 'section'> {
  /** The ends of the scale. They default to the least and the greatest value on it. */
  min?: number;
  max?: number;
}

export const SCALE: Kinds<ScaleOptions<Name>> = {
  row: 'string, number or list',
  col: 'string, number or list',
  section: 'string',
  min: 'number',
  max: 'number',
};

export type Domain = readonly [min: number, max: number];

export const EMPTY_DOMAIN: Domain = [Infinity, -Infinity];

export const extendDomain = ([min, max]: Domain, number: number): Domain => [
  Math.min(min, number),
  Math.max(max, number),
];

/** Where a number lies in a domain, from 0 to 1. */
export const normalize = (number: number, [min, max]: Domain): number =>
  max > min ? Math.min(1, Math.max(0, (number - min) / (max - min))) : 0;

export const isFiniteNumber = (value: unknown): boolean =>
  valueKind(value) === 'number' && Number.isFinite(toNumber(value));

/** How a rule divides the cells that it selects among scales. */
export interface Scales extends Pick<Selection, 'row' | 'col' | 'section'> {
  /** Equal for the cells that share a scale. It gets the lines that a cell is addressed to. */
  keyOf(row: Line, col: Line): unknown;
  /** The numbers that a slot puts on its scale. */
  numbersAt(sheet: Sheet, row: Row, col: Col): readonly number[];
}

/** The domain of the scale that a cell is on. All pages of a table share the work, as they do for totals. */
export function domainAt({ sheet, address }: CellTarget, scales: Scales): Domain {
  const domains = remember(sheet.totals, scales, () => domainsOf(sheet, scales));
  return (
    (domains as Map<unknown, Domain>).get(scales.keyOf(address.row, address.col)) ?? EMPTY_DOMAIN
  );
}

function domainsOf(sheet: Sheet, scales: Scales): Map<unknown, Domain> {
  const { grid } = sheet;
  const cols = membersIn(grid.cols.all, findLine(grid.cols.root, scales.col ?? '')!);
  const domains = new Map<unknown, Domain>();
  for (const { type, rows } of sectionsNamed(grid, scales.section, 'rule')) {
    const group =
      type === 'head' && !scales.section ? undefined : findLine(rows.root, scales.row ?? '');
    for (const row of group ? membersIn(rows.all, group) : []) {
      for (const col of cols) {
        if (isHeader(row, col)) continue;
        const cell = cellAt(row, col);
        const key = scales.keyOf(cell?.row ?? row, cell?.col ?? col);
        for (const number of scales.numbersAt(sheet, row, col)) {
          domains.set(key, extendDomain(domains.get(key) ?? EMPTY_DOMAIN, number));
        }
      }
    }
  }
  return domains;
}
