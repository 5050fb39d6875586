import { isRecord } from '../../core/base/content.js';
import { fail } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { AnyRecord, Field, ValueFormat, ValueParser } from '../../core/options/types.js';
import type { Aggregate } from '../../core/values/aggregate.js';
import { isCount, nameOfAggregate } from '../../core/values/aggregate.js';
import type { Display } from '../../core/values/display.js';
import type { Calculate, Calculation } from '../../features/calculations/calculation.js';
import { toTitle } from '../../features/records/title.js';
import type { Aggregator } from './aggregator.js';
import { toAggregator } from './aggregator.js';
import type { ShowAs, ShowAsSpec } from './show-as.js';

/** What the cells of a pivot show. A field alone is summed. `Names` are those of all the pivot's values. */
export type PivotValue<Item = AnyRecord, Names extends string = string> =
  | Field<Item>
  | {
      /** If omitted, the values are the records themselves, for `count` or a function. */
      field?: Field<Item>;
      /** The default is `sum`, or `count` without a field. */
      aggregate?: Aggregate<Item>;
      /** In place of `field`: computes each cell and total from its other values, after their `showAs`. */
      calculate?: Calculate<Names>;
      /** Makes the value only an input of calculations, without lines of its own. */
      hidden?: boolean;
      /**
       * Shows a share, a running total, a change or the previous value in place of the result. `series` gives
       * the total of a field the list of its keys' results, for `sparklines`.
       */
      showAs?: ShowAs | 'series';
      /**
       * The field of `rows` or `cols`, or its `by`, along which a change, a running total or a series goes,
       * all other keys being equal.
       */
      along?: Field<Item>;
      format?: ValueFormat;
      /** The number format that `toXlsx` uses in place of `format`. */
      excelFormat?: string;
      parse?: ValueParser;
      label?: unknown;
      /** The `priority` of its columns in an interactive table. */
      priority?: number;
      /** Names its columns, and the value in calculations. The default is the name of the field. */
      name?: string;
    };

const VALUE: Kinds<Exclude<PivotValue, Field>> = {
  field: '',
  aggregate: '',
  calculate: 'function',
  hidden: 'boolean',
  showAs: 'string',
  along: '',
  format: 'object or function',
  excelFormat: 'string',
  parse: 'function',
  label: '',
  priority: 'number',
  name: 'string',
};

export const PERCENT: ValueFormat = { style: 'percent', maximumFractionDigits: 1 };

export const givesPercentage = (showAs: ShowAs | undefined): boolean =>
  /^(share|percent)/.test(showAs ?? '');

export interface Measure extends ShowAsSpec {
  readonly name: string;
  readonly label: unknown;
  readonly hidden?: boolean;
  readonly priority?: number;
  readonly format: ValueFormat | null | undefined;
  readonly excelFormat?: string;
  /** Whether it shows lists of results `along` a field. It then has no `showAs`. */
  readonly isSeries?: boolean;
  /** Whether the result is in another unit than the aggregates that it comes from, as a ratio or a share is. */
  readonly changesUnit: boolean;
  /** Whether a result such as "1.10" is an amount. From a custom aggregate it may be a version or a code. */
  readonly givesAmounts: boolean;
  readonly source: Calculation | Aggregator;
}

type ValueOptions = Exclude<PivotValue, Field>;

/** A pivot without values counts its records. */
export function toMeasures(
  given: unknown,
  records: readonly unknown[],
  display: Display,
): Measure[] {
  const specs = [given ?? []].flat();
  const measures = (specs.length ? specs : [{}]).map((one) =>
    toMeasure(
      readOptions(isRecord(one) ? one : { field: one }, VALUE, 'A value of pivot'),
      records,
      display,
    ),
  );
  if (measures.every(({ hidden }) => hidden)) {
    fail('invalid-option', 'All values of the pivot are hidden. Show at least one.');
  }
  if (measures.every(({ source }) => typeof source !== 'function')) {
    fail(
      'invalid-option',
      'All values of the pivot are calculated. Add their inputs, which may be hidden.',
    );
  }
  return measures;
}

function toMeasure(spec: ValueOptions, records: readonly unknown[], display: Display): Measure {
  const { field, calculate } = spec;
  const { terms = {} } = display.settings;
  const showAs = spec.showAs === 'series' ? undefined : spec.showAs;
  const aggregate = spec.aggregate ?? (field === undefined ? 'count' : 'sum');
  const fieldName = typeof field === 'string' ? field : undefined;
  const aggregateName = nameOfAggregate(aggregate);
  const name = spec.name ?? fieldName ?? aggregateName;
  const title = (!(spec.name ?? fieldName) && terms[name]) || toTitle(name);
  const qualifiers = [
    fieldName && aggregateName !== 'sum' && aggregateName !== 'value' && aggregateName,
    spec.showAs,
  ].flatMap((word) =>
    word && !spec.name ? (terms[word] ?? toTitle(word.replace('Col', 'Column')).toLowerCase()) : [],
  );
  const isShare = givesPercentage(showAs);
  if (calculate && (!spec.name || (field ?? spec.aggregate ?? spec.parse) !== undefined)) {
    fail(
      'invalid-option',
      'A value with calculate needs a name, and takes no field, aggregate or parse.',
    );
  }

  return {
    name,
    label: spec.label ?? (qualifiers.length ? `${title} (${qualifiers.join(', ')})` : title),
    format:
      spec.format ?? (isShare ? PERCENT : !calculate && isCount(aggregate) ? null : undefined),
    excelFormat: spec.excelFormat,
    isSeries: spec.showAs === 'series',
    hidden: spec.hidden,
    priority: spec.priority,
    showAs,
    along: spec.along,
    changesUnit: isShare || !!calculate,
    givesAmounts: typeof aggregate !== 'function',
    isAdditive: !calculate && (aggregate === 'sum' || aggregate === 'count'),
    source: calculate
      ? { name, calculate }
      : toAggregator(spec, aggregate, records, title, display.locale),
  };
}
