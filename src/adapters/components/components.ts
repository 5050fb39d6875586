import type { Name } from '../../core/base/names.js';
import { readOptions } from '../../core/base/options.js';
import type { Feature, FeatureName } from '../../core/grid/features.js';
import type { FEATURE_PROPS } from '../../core/jsx/lean.js';
import { MARKERS_BY_NAME } from '../../core/jsx/markers.js';
import type { AnyRecord } from '../../core/options/types.js';
import type {
  CellProps,
  ColProps,
  ColsProps,
  Host,
  InferredTableProps,
  NoteProps,
  RowProps,
  RuleProps,
  SectionProps,
  TableProps,
} from './props.js';

// The components of a framework. Each takes the type of its records as a type argument.

export type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** What a lean table takes in place of a prop whose feature it lacks. The name is the hint. */
interface NeedsFeatureInCreateTable<Lacked> {
  readonly missingFeature: Lacked;
}

/** Those of `Props` whose features are not among `Names`. */
type Without<Props, Names extends FeatureName> = {
  [Lacked in Exclude<FeatureName, Names> as Words<(typeof FEATURE_PROPS)[Lacked]> &
    keyof Props]?: NeedsFeatureInCreateTable<Lacked>;
};

export type LeanTableProps<
  H extends Host,
  Names extends FeatureName,
  Row,
  Specs,
  ColNames extends Name,
> = InferredTableProps<H, Row, Specs, ColNames, Without<Omit<ColProps<H>, 'data'>, Names>> &
  Without<TableProps<H>, Names>;

/** `Table` with only the features of `Names`. */
export type LeanTable<H extends Host, Names extends FeatureName> = <
  Row extends object = AnyRecord,
  const Specs = unknown,
  ColNames extends Name = Name,
>(
  props: LeanTableProps<H, Names, Row, Specs, ColNames>,
) => H['element'];

export type CreateTable<H extends Host> = <const Given extends readonly Feature[]>(
  ...features: Given
) => LeanTable<H, Given[number]['name']>;

/** Renders a table from markers, records or a Grid. */
export type FullTable<H extends Host> = <
  Row extends object = AnyRecord,
  const Specs = unknown,
  Names extends Name = Name,
>(
  props: InferredTableProps<H, Row, Specs, Names>,
) => H['element'];

// An editor shows the comment of a call signature where the marker is used.
// biome-ignore-start lint/style/useShorthandFunctionType: see above
export interface Markers<H extends Host> {
  Cols: {
    /** Declares the columns. */
    (props: ColsProps<H>): H['element'];
  };
  Col: {
    /** Declares a column or a group. Within a `Section`, it styles a column in that section alone. */
    <Row = AnyRecord>(props: ColProps<H, Row>): H['element'];
  };
  Section: {
    /** The head, the foot or a body. */
    <Row extends object = AnyRecord>(props: SectionProps<H, Row>): H['element'];
  };
  Row: {
    /** A row, or a group of rows. */
    (props: RowProps<H>): H['element'];
  };
  Cell: {
    /** A cell that covers every slot under its row and its column. */
    <Row = AnyRecord>(props: CellProps<H, Row>): H['element'];
  };
  Rule: {
    /** Styles or computes what it selects. Within a `Section`, it applies to that section alone. */
    <Row = AnyRecord>(props: RuleProps<H, Row>): H['element'];
  };
  Note: {
    /** A footnote on a cell, a label or the caption, or a source note. */
    (props: NoteProps<H>): H['element'];
  };
}
// biome-ignore-end lint/style/useShorthandFunctionType: see above

/** What `typed` gives: the same components under other types. Its options change only the types. */
export function withMarkers(tables: object, options: object = {}): never {
  readOptions(options, { strict: 'boolean' }, 'typed');
  return { ...tables, ...MARKERS_BY_NAME } as never;
}
