import type { Name } from '../../core/base/names.js';
import type { Feature, FeatureName } from '../../core/grid/features.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { InteractiveOptions } from '../../ui/api/options.js';
import type { Control } from '../../ui/controller/control.js';
import type { CONTROL_PROPS } from '../../ui/controls/lean.js';
import type { WidgetTag } from '../../ui/widgets/widgets.js';
import type { LeanTableProps, Words } from './components.js';
import type { HostTypes, InferredTableProps, TypedComponents } from './props.js';
import type { ShapeOf, Strict, StrictComponents, StrictTableProps } from './strict.js';

export type InteractiveProps<H extends HostTypes, Item> = Omit<
  InteractiveOptions<NoInfer<Item>, H['node']>,
  'source'
> &
  Pick<InteractiveOptions<Item>, 'source'> & {
    /** Your components for the elements of the controls, as well as those of the table. */
    components?: { readonly [Tag in WidgetTag]?: H['component'] };
  };

/** `More` has the props that a kind of interactive table adds. */
export type InteractiveComponent<H extends HostTypes, More = unknown> = <
  Item extends object = AnyRecord,
  const Specs = unknown,
  Names extends Name = Name,
>(
  props: InferredTableProps<H, Item, Specs, Names> & InteractiveProps<H, Item> & More,
) => H['element'];

/** The type of a prop whose control a lean table lacks. Its name is the hint in the compiler's error. */
interface NeedsControlInCreateInteractiveTable<Missing> {
  readonly missingControl: Missing;
}

type WithoutControls<Names> = {
  [Missing in Exclude<keyof typeof CONTROL_PROPS, Names> as Words<
    (typeof CONTROL_PROPS)[Missing]
  >]?: NeedsControlInCreateInteractiveTable<Missing>;
};

/** `InteractiveTable` with only the features and controls of `Names`. */
export type LeanInteractiveTable<H extends HostTypes, Names> = <
  Item extends object = AnyRecord,
  const Specs = unknown,
  ColNames extends Name = Name,
>(
  props: LeanTableProps<H, Extract<Names, FeatureName>, Item, Specs, ColNames> &
    InteractiveProps<H, Item> &
    WithoutControls<Names>,
) => H['element'];

export type CreateInteractiveTable<H extends HostTypes> = <
  const Given extends readonly (Feature | Control<string>)[],
>(
  ...featuresAndControls: Given
) => LeanInteractiveTable<H, Given[number]['name']>;

/** `typed` in an entry with interactive tables. `Kinds` has the props that each of them adds. */
export interface TypedInteractive<H extends HostTypes, Kinds> {
  /** The components of the entry, in which each column must be a field of `Item` or of `Extra`, and has its type. */
  <Item extends object, Extra extends object = object>(
    options: Strict,
  ): StrictComponents<H, Item, ShapeOf<Item, Extra>> & {
    [Kind in keyof Kinds]: (
      props: StrictTableProps<H, Item, ShapeOf<Item, Extra>> &
        InteractiveProps<H, Item> &
        Kinds[Kind],
    ) => H['element'];
  };
  /** The components of the entry, in which a column name that is not in `Cols` fails to compile. */
  <Cols extends string = string, Item extends object = AnyRecord>(): TypedComponents<
    H,
    Cols,
    Item
  > & {
    [Kind in keyof Kinds]: <const Specs = unknown, Names extends Name = Name>(
      props: InferredTableProps<H, Item, Specs, Names> & InteractiveProps<H, Item> & Kinds[Kind],
    ) => H['element'];
  };
}
