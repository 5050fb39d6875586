// A server gives its totals as rows of aggregates. They take the place of the sums that the totals
// feature would work out from the few records that the table has.

import { fail } from '../../core/base/errors.js';
import type { Features } from '../../core/grid/features.js';
import { chainOf, leavesOf } from '../../core/grid/lines.js';
import type { Col, Line } from '../../core/grid/model.js';
import { Display } from '../../core/values/display.js';
import type { Locale } from '../../core/values/locale.js';
import { Periods } from '../../core/values/periods.js';
import { identityOf, isMissing } from '../../core/values/value.js';
import { fromPlain } from '../../data/aggregates/form.js';
import { periodOfKey } from '../../data/pivots/period-keys.js';
import type { SourceReply, SourceRequest, SourceTotal } from '../../server/protocol/protocol.js';
import { namesInTotals, totalOfCol } from '../../server/protocol/totals.js';
import type { RowInput } from './row-model.js';
import { groupFieldsOf } from './source-match.js';
import { withHooks } from './with-hooks.js';

/** Totals by the id of their group, and then by `idOfTotal`. */
export type Totals = ReadonlyMap<string, ReadonlyMap<string, unknown>>;

/** The parts of a request that say what its groups and totals mean. */
export type TotalsRequest = Pick<SourceRequest, 'groupBy' | 'totals'> & Locale;

/** The id of a group, given its keys. The grand total has no keys. */
export const idOfKeys = (keys: readonly unknown[]): string => JSON.stringify(keys.map(identityOf));

/** The id includes the aggregate, so that a stale sum is not shown where a mean is requested. */
const idOfTotal = (total: SourceTotal): string => JSON.stringify(total);

export const totalsOfCols = (cols: readonly Col[]): SourceTotal[] =>
  cols.flatMap((col) => totalOfCol(col) ?? []);

/** Gives a function that turns a server's keys into those that the table's groups hold. */
export function keysReader(request: TotalsRequest): (keys: readonly unknown[]) => unknown[] {
  const display = new Display(request);
  const levels = request.groupBy?.map((field) => field.by && new Periods(field, display));
  return (keys) =>
    keys.map(fromPlain).map((key, depth) => {
      const periods = levels?.[depth];
      return periods && !isMissing(key) ? periods.nameOf(periodOfKey(periods, key)) : key;
    });
}

export function readTotals(
  rows: NonNullable<SourceReply['totals']>,
  request: TotalsRequest,
): Totals {
  const { groupBy = [], totals = [] } = request;
  const [names, readKeys] = [namesInTotals(groupBy, totals), keysReader(request)];
  const countFields = (row: object): number =>
    Object.values(row).filter((one) => one !== undefined).length;
  // A row with keys that were not asked for is a subtotal, so the row with the fewest fields wins.
  const entries = rows
    .toSorted((a, b) => countFields(b) - countFields(a))
    .map((row): [string, Map<string, unknown>] => [
      idOfKeys(readKeys(names.keys.map((name) => row[name]).filter((key) => key !== undefined))),
      new Map(totals.map((total, at) => [idOfTotal(total), fromPlain(row[names.values[at]!])])),
    ]);
  return new Map(entries);
}

/** Makes each total show the server's value. A total that the server did not give stays blank. */
export const withGivenTotals = (
  features: Features,
  read: (wanted: readonly SourceTotal[], locale: Locale) => Totals,
  idOfGroup = (group: Line): string => idOfKeys(chainOf(group).map(({ data }) => data)),
): Features =>
  withHooks(features, 'totals', ({ finish }) => ({
    finish(draft) {
      const change = finish?.(draft);
      const given = read(totalsOfCols(leavesOf<Col>(draft.cols.root)), draft.options);
      for (const cell of draft.sections.flatMap(({ cells }) => cells)) {
        // A calculated total stays, and reads the server's totals from its row.
        if (!cell.total?.aggregate) continue;
        const value = given
          .get(idOfGroup(cell.row.totalOf!))
          ?.get(idOfTotal(totalOfCol(cell.col)!));
        cell.total = { compute: () => value ?? undefined, mayBeUnknown: value === undefined };
      }
      return change;
    },
  }));

/** The features with which a table shows its `totals` prop. `groupBy` says which keys those rows have. */
export function withTotalsProp(
  { options, props, features }: RowInput,
  groupBy = props.groupBy,
): Features {
  const { totals } = options;
  if (!totals) return features;
  if (props.grid !== undefined) fail('invalid-option', 'totals go with data. A grid has its own.');
  // The subtotals of another grouping belong to no group here, and only the grand total is shown.
  const fits = JSON.stringify(groupBy || undefined) === JSON.stringify(props.groupBy || undefined);
  return withGivenTotals(
    features,
    (wanted, locale) =>
      readTotals(totals, { ...locale, groupBy: groupFieldsOf(groupBy), totals: wanted }),
    fits ? undefined : ({ parent }) => (parent ? '' : idOfKeys([])),
  );
}
