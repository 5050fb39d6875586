// The types of the components, shared by React and Preact. Each is generic over `HostTypes`, which an
// adapter fills with its framework's node and element types. A component also takes the type of its records
// as a type argument.

import type { Name } from '../../core/base/names.js';
import { readOptions } from '../../core/base/options.js';
import type { Feature, FeatureName } from '../../core/grid/features.js';
import type { FEATURE_PROPS } from '../../core/jsx/lean.js';
import { MARKERS } from '../../core/jsx/markers.js';
import type { AnyRecord } from '../../core/options/types.js';
import type {
  HostCellProps,
  HostColProps,
  HostColsProps,
  HostNoteProps,
  HostRowProps,
  HostRuleProps,
  HostSectionProps,
  HostTableProps,
  HostTypes,
  InferredTableProps,
} from './props.js';

export type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** The type of a prop whose feature a lean table lacks. Its name is the hint in the compiler's error. */
interface NeedsFeatureInCreateTable<Missing> {
  readonly missingFeature: Missing;
}

/** The props whose features are not among `Names`. */
type Without<Props, Names extends FeatureName> = {
  [Missing in Exclude<FeatureName, Names> as Words<(typeof FEATURE_PROPS)[Missing]> &
    keyof Props]?: NeedsFeatureInCreateTable<Missing>;
};

export type LeanTableProps<
  H extends HostTypes,
  Names extends FeatureName,
  Row,
  Specs,
  ColNames extends Name,
> = InferredTableProps<H, Row, Specs, ColNames, Without<Omit<HostColProps<H>, 'data'>, Names>> &
  Without<HostTableProps<H>, Names>;

/** `Table` with only the features of `Names`. */
export type LeanTable<H extends HostTypes, Names extends FeatureName> = <
  Row extends object = AnyRecord,
  const Specs = unknown,
  ColNames extends Name = Name,
>(
  props: LeanTableProps<H, Names, Row, Specs, ColNames>,
) => H['element'];

export type CreateTable<H extends HostTypes> = <const Given extends readonly Feature[]>(
  ...features: Given
) => LeanTable<H, Given[number]['name']>;

/** Renders a table from markers, records or a Grid. */
export type FullTable<H extends HostTypes> = <
  Row extends object = AnyRecord,
  const Specs = unknown,
  Names extends Name = Name,
>(
  props: InferredTableProps<H, Row, Specs, Names>,
) => H['element'];

// An editor shows the comment of a call signature where the marker is used.
// biome-ignore-start lint/style/useShorthandFunctionType: see above
export interface Markers<H extends HostTypes> {
  Cols: {
    /** Declares the columns. */
    (props: HostColsProps<H>): H['element'];
  };
  Col: {
    /** Declares a column or a group. Within a `Section`, it styles a column in that section alone. */
    <Row = AnyRecord>(props: HostColProps<H, Row>): H['element'];
  };
  Section: {
    /** The head, the foot or a body. */
    <Row extends object = AnyRecord>(props: HostSectionProps<H, Row>): H['element'];
  };
  Row: {
    /** A row, or a group of rows. */
    (props: HostRowProps<H>): H['element'];
  };
  Cell: {
    /** A cell that covers every slot under its row and its column. */
    <Row = AnyRecord>(props: HostCellProps<H, Row>): H['element'];
  };
  Rule: {
    /** Styles or computes what it selects. Within a `Section`, it applies to that section alone. */
    <Row = AnyRecord>(props: HostRuleProps<H, Row>): H['element'];
  };
  Note: {
    /** A footnote on a cell, a label or the caption, or a source note. */
    (props: HostNoteProps<H>): H['element'];
  };
}
// biome-ignore-end lint/style/useShorthandFunctionType: see above

/** Implements `typed`, which returns the same components with other types. `options` affects only the types. */
export function withMarkers(tables: object, options: object = {}): never {
  readOptions(options, { strict: 'boolean' }, 'typed');
  const markers = Array.from(MARKERS, ([marker, name]) => [name, marker]);
  return { ...tables, ...Object.fromEntries(markers) } as never;
}
