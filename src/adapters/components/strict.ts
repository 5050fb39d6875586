// The strict form of `typed`. Each column is a field of `Shape`: the record type, plus the extra columns
// that the user declared.

import type { AnyRecord, ColAttributes } from '../../core/options/types.js';
import type { Calculate } from '../../features/calculations/calculation.js';
import type { ColOptions } from '../../features/options.js';
import type { Render, ValueAt } from '../../features/typed-cols.js';
import type {
  Content,
  HostColProps,
  HostTableProps,
  HostTypes,
  Relative,
  TypedComponents,
  WrapCell,
} from './props.js';

/** The record with its `Extra` columns, which also replace fields that are parsed or computed anew. */
export type ShapeOf<Row, Extra> = Omit<Row, keyof Extra> & Extra;

/** Object types that are shown as one value, so their fields are not columns. */
type LeafObject = Date | Iterable<unknown> | CallableFunction | { toJSON: CallableFunction };

/** The dotted names of the fields. `Depth` limits the recursion for a type that contains itself. */
export type PathsOf<Shape, Depth extends unknown[] = []> = Depth['length'] extends 4
  ? never
  : Shape extends LeafObject
    ? never
    : Shape extends object
      ? {
          [Key in keyof Shape & string]: Key | `${Key}.${PathsOf<Shape[Key], [...Depth, 0]>}`;
        }[keyof Shape & string]
      : never;

/** The options of a column whose values have one type. A format never gets a missing value. */
interface ValueOptions<H extends HostTypes, Row, Value, Names extends string> {
  calculate?: Calculate<Names>;
  field?: PathsOf<Row> | ((record: Row, index: number) => Value | null | undefined);
  format?:
    | Intl.NumberFormatOptions
    | Intl.DateTimeFormatOptions
    | ((value: NonNullable<Value>) => Content<H>);
  render?: Render<Row, Content<H>, Value>;
  compare?: (a: NonNullable<Value>, b: NonNullable<Value>) => number;
}

type Retyped = 'name' | keyof ValueOptions<HostTypes, never, never, never>;

/** A column of `Shape`. The names of its `children` are relative to it. */
type StrictCol<H extends HostTypes, Row, Shape, Outer extends string = never> =
  | PathsOf<Shape>
  | {
      [Path in PathsOf<Shape> & string]: Omit<ColOptions<Row, Content<H>>, Retyped> &
        ColAttributes &
        WrapCell<H, Row> &
        ValueOptions<H, Row, ValueAt<Shape, Path>, Outer | (PathsOf<Shape> & string)> & {
          name: Path;
          children?: readonly StrictCol<
            H,
            Row,
            NonNullable<ValueAt<Shape, Path>>,
            Outer | (PathsOf<Shape> & string)
          >[];
        };
    }[PathsOf<Shape> & string];

/** A nested `Col` has a relative name, and the type of each field that it may stand for. */
type StrictColProps<H extends HostTypes, Row, Shape, Paths extends string> = {
  [Own in Relative<Paths>]: Omit<HostColProps<H, Row>, Retyped> &
    ValueOptions<
      H,
      Row,
      ValueAt<Shape, Own extends Paths ? Own : Extract<Paths, `${string}.${Own}`>>,
      Relative<Paths>
    > & {
      name: Own;
    };
}[Relative<Paths>];

export type StrictTableProps<H extends HostTypes, Row, Shape> = Omit<
  HostTableProps<H, Row>,
  'cols'
> & {
  cols?: readonly StrictCol<H, Row, Shape>[];
};

export interface StrictComponents<H extends HostTypes, Row, Shape>
  extends Omit<TypedComponents<H, PathsOf<Shape> & string, Row>, 'Table' | 'Col'> {
  Table: (props: StrictTableProps<H, Row, Shape>) => H['element'];
  Col: (props: StrictColProps<H, Row, Shape, PathsOf<Shape> & string>) => H['element'];
}

export interface Strict {
  readonly strict: true;
}

export interface Typed<H extends HostTypes> {
  /** The same components, in which each column must be a field of `Row` or of `Extra`, and has its type. */
  <Row extends object, Extra extends object = object>(
    options: Strict,
  ): StrictComponents<H, Row, ShapeOf<Row, Extra>>;
  // `ReturnType` reads the last signature.
  /** The same components, in which a column name that is not in `Cols` fails to compile. */
  <Cols extends string = string, Row extends object = AnyRecord>(): TypedComponents<H, Cols, Row>;
}
