import { unwrapValue } from '../../core/base/content.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { DisplaySettings } from '../../core/values/display.js';
import type { ValueKind } from '../../core/values/value.js';
import { valueKind } from '../../core/values/value.js';
import { toTitle } from '../../features/records/title.js';
import type { ModelOptions, PivotModelField } from './model.js';

/** How many records are looked at, spread over the whole list. */
const SAMPLE_SIZE = 500;

/** Matches `id`, `shop_id` and `shopId`, whose sums mean nothing. */
const ID_FIELD = /(^|[ _-])(id|Id|ID)$|[a-z](Id|ID)$/;

const PERIODS = ['year', 'quarter', 'month', 'day'] as const;

/** Text with a leading zero is a code, such as "01234", and not an amount. */
const kindOf = (value: unknown): ValueKind =>
  typeof unwrapValue(value) === 'string' && /^0\d/.test(`${value}`) ? 'text' : valueKind(value);

/** The kinds of values in each field, in order of first mention. */
function kindsByField(records: readonly unknown[]): Map<string, Set<ValueKind>> {
  const kinds = new Map<string, Set<ValueKind>>();
  const step = Math.ceil(records.length / SAMPLE_SIZE);
  for (let index = 0; index < records.length; index += step) {
    for (const [field, value] of Object.entries(records[index] as AnyRecord)) {
      kinds.set(field, (kinds.get(field) ?? new Set()).add(kindOf(value)));
    }
  }
  for (const found of kinds.values()) found.delete('missing');
  return kinds;
}

/** The model of a table that declares none: each field of the records, dates by period, and sums of numbers. */
export function inferModel(
  records: readonly unknown[],
  { terms }: DisplaySettings,
): Required<Omit<ModelOptions, 'include'>> {
  const kinds = [...kindsByField(records)].filter(([, found]) => !found.has('opaque'));
  const fieldsOfKind = (kind: ValueKind): string[] =>
    kinds.flatMap(([field, found]) => (found.size === 1 && found.has(kind) ? field : []));
  const dates = fieldsOfKind('date');
  const byPeriods = (field: string): PivotModelField[] =>
    PERIODS.map((by) =>
      by === 'day'
        ? { name: field, by }
        : {
            name: `${field}:${by}`,
            field,
            by,
            label: `${toTitle(field)} (${terms?.[by] ?? by})`,
          },
    );
  return {
    fields: kinds.flatMap(([field]) => (dates.includes(field) ? byPeriods(field) : field)),
    values: [...fieldsOfKind('number').filter((field) => !ID_FIELD.test(field)), {}],
  };
}
