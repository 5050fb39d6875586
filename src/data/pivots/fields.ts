import { fail, quote } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { AnyRecord, Field, ValueFormat } from '../../core/options/types.js';
import type { Display } from '../../core/values/display.js';
import type { Reader } from '../../core/values/field.js';
import { Periods } from '../../core/values/periods.js';
import { isMissing } from '../../core/values/value.js';
import type { Calculate } from '../../features/calculations/calculation.js';
import type { Grouper } from '../../features/records/groups.js';
import { toGroupers } from '../../features/records/groups.js';
import type { GroupField } from '../../features/records/options.js';
import type { TreeNodes } from './hierarchy.js';
import { Hierarchy } from './hierarchy.js';
import type { LineCalculation } from './members.js';

/** A row or a column that is calculated from the other keys of its field. No total counts it. */
export interface CalculatedLine<Names extends string = never> {
  name: string;
  /** Gets the values of the field's keys, and of its other calculated lines, in the same group. */
  calculate: Calculate<Names, string>;
  /** The default is its name. */
  label?: unknown;
  format?: ValueFormat;
  /** The key or earlier calculated line that it stands after. By default it stands after all keys. */
  after?: string | number;
  /** Calculates it after all that it crosses. Otherwise rows come first, then columns, then values. */
  last?: boolean;
}

interface PivotFieldOptions<Names extends string = never> {
  /** Keeps this many keys, those with the largest first value, and groups the rest as "Other". */
  top?: number;
  /** The label of the group of remaining keys. The default is "Other". */
  otherLabel?: unknown;
  /** Keeps keys without records: those in `order` or `tree`, and the periods between the first and the last. */
  keepEmpty?: boolean;
  /** Whether the field's groups have subtotals. The default is the pivot's `subtotals`. */
  subtotals?: boolean;
  /** Groups by a tree, whose ids the field holds. A node's total covers itself and its descendants. */
  tree?: TreeNodes;
  calculated?: readonly CalculatedLine<Names>[];
}

/** A field of a pivot's rows or columns. `Names` are the keys that its calculated lines are known to have. */
export type PivotField<Item = AnyRecord, Names extends string = never> =
  Field<Item> | (Exclude<GroupField<Item>, Field<Item>> & PivotFieldOptions<Names>);

const FIELD: Kinds<PivotFieldOptions> = {
  top: '',
  otherLabel: '',
  keepEmpty: 'boolean',
  subtotals: 'boolean',
  tree: 'list',
  calculated: 'list',
};

const LINE: Kinds<CalculatedLine> = {
  name: 'string',
  calculate: 'function',
  label: '',
  format: 'object or function',
  after: 'string or number',
  last: 'boolean',
};

/** A field of a pivot, validated and compiled. */
export interface PivotGrouper extends Grouper, PivotFieldOptions {
  readonly hierarchy?: Hierarchy;
  /** Whether the inner nodes of its tree have subtotals. Unlike other groups, they do by default. */
  readonly nodeTotals?: boolean;
  readonly isInnermost?: boolean;
  readonly calculations?: readonly LineCalculation[];
}

/** How many grouping levels a field has. */
export const heightOf = ({ hierarchy }: PivotGrouper): number => hierarchy?.height ?? 1;

/** Keys ascend by default. With `top` or `tree`, they stay in the order of their rank or of the tree. */
export function toPivotFields(
  options: { rows?: unknown; cols?: unknown; subtotals?: boolean },
  axis: 'rows' | 'cols',
  records: readonly unknown[],
  display: Display,
): PivotGrouper[] {
  const fields: PivotGrouper[] = toGroupers(options[axis], axis, records, display, Periods, FIELD);
  return fields.map((field, depth) => {
    const { top, tree, calculated } = field;
    if (tree && (top !== undefined || field.by)) {
      fail(
        'invalid-option',
        `A field of ${axis} with a tree takes neither top nor by. Leave one out.`,
      );
    }
    if (calculated?.length && fields.slice(depth).some((inner) => inner.top !== undefined)) {
      fail(
        'invalid-option',
        `In ${axis}, top could put the inputs of a calculated line into "Other". Give top only to the fields before the one with calculated.`,
      );
    }
    const hierarchy = tree ? new Hierarchy(tree) : undefined;
    const subtotals = field.subtotals ?? options.subtotals;
    return {
      ...field,
      order: field.order ?? (top || tree ? undefined : 'asc'),
      read: hierarchy ? nodeReader(field.read, hierarchy) : field.read,
      otherLabel: field.otherLabel === undefined ? display.settings.otherLabel : field.otherLabel,
      subtotals,
      hierarchy,
      nodeTotals: subtotals ?? true,
      isInnermost: depth === fields.length - 1,
      calculations: calculated ? toCalculations(calculated, axis) : undefined,
    };
  });
}

const nodeReader =
  (read: Reader, hierarchy: Hierarchy): Reader =>
  (record, index) => {
    const id = read(record, index);
    return isMissing(id) ? null : hierarchy.find(id).key;
  };

function toCalculations(lines: readonly CalculatedLine[], axis: string): LineCalculation[] {
  const caller = `A calculated line of ${axis}`;
  return lines.map((given, index) => {
    const {
      name,
      calculate,
      label = name,
      format,
      after,
      last,
    } = readOptions<CalculatedLine>(given, LINE, caller);
    if (!name || !calculate)
      fail('invalid-option', `${caller} needs a name and a calculate function.`);
    if (lines.slice(0, index).some((other) => other.name === name)) {
      fail(
        'duplicate-name',
        `Two calculated lines of ${axis} are named ${quote(name)}. Rename one.`,
      );
    }
    if (lines.slice(index).some((other) => other?.name === after)) {
      fail(
        'invalid-option',
        `${quote(name)} stands after ${quote(after)}, so list it after that line.`,
      );
    }
    return { name, calculate, label, format, after: after ?? undefined, last: !!last };
  });
}
