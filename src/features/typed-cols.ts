import type { Name } from '../core/base/names.js';
import type { ColAttributes } from '../core/options/types.js';
import type { CalculateOptions } from './calculations/calculations.js';
import type { ColOptions, ColSpec } from './options.js';

/** The type at a dotted path of a record, or `unknown` if there is no such field. */
export type ValueAt<Row, Path> = unknown extends Row
  ? unknown
  : Row extends null | undefined
    ? undefined
    : Path extends keyof Row
      ? Row[Path]
      : Path extends `${infer Key extends keyof Row & string}.${infer Rest}`
        ? ValueAt<Row[Key], Rest>
        : unknown;

/** The value of a column that was written as `Spec`: that of its `field`, or else of `Path`. */
export type ValueOf<Row, Spec, Path> = [Spec] extends [never]
  ? unknown
  : Spec extends { field: infer Field }
    ? Field extends string
      ? ValueAt<Row, Field>
      : unknown
    : ValueAt<Row, Path>;

/** Lets the compiler infer the literal `name` and `field` that a column was written with. */
export type Written<Spec> = {
  [Key in keyof Spec]: Key extends 'name' | 'field' ? Spec[Key] : unknown;
};

export type Render<Row, Content, Value> = (value: Value, record: Row, index: number) => Content;

type Column<Row, Content, More, ColName, Fn, Names> = Omit<
  ColOptions<Row, Content>,
  'name' | 'render' | 'calculate'
> &
  CalculateOptions<Row, Names & string> &
  ColAttributes &
  More & { name: ColName; render?: Fn; children?: readonly ColSpec<Row, Content, More>[] };

type Find<Specs, ColName> = Specs extends readonly (infer Spec)[]
  ? Extract<Spec, { name: ColName }>
  : never;

type ByName<Row, Content, More, Specs, Names, All = Names> = Names extends string
  ? Column<
      Row,
      Content,
      More,
      Names,
      Render<Row, Content, ValueOf<Row, Find<Specs, Names>, Names>>,
      All
    >
  : never;

type IsLiteral<Names> = Names extends string
  ? Record<never, never> extends Record<Names, 1>
    ? false
    : true
  : false;

/**
 * A list of columns in which each `render` gets the type of its field. The first branch is never
 * taken: it exists to infer `Specs` and `Names`. `CallableFunction` gives parameters no contextual
 * type, and accepts a `render` whose author annotated other types.
 */
export type TypedCols<Row, Content, Specs, Names, More = unknown> = [Specs, Names] extends [
  symbol,
  symbol,
]
  ?
      | { readonly [Index in keyof Specs]: Name | Written<Specs[Index]> }
      | readonly (Name | { name: Names })[]
      | readonly ColSpec<Row, Content, More>[]
  : false extends IsLiteral<Names>
    ? readonly ColSpec<Row, Content, More>[]
    :
        | readonly (Name | Column<Row, Content, More, Name, CallableFunction, NoInfer<Names>>)[]
        | readonly ByName<Row, Content, More, NoInfer<Specs>, NoInfer<Names>>[];
