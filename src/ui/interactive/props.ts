import type { Host, InferredTableProps, TypedComponents } from '../../adapters/components/props.js';
import type {
  ShapeOf,
  Strict,
  StrictComponents,
  StrictTableProps,
} from '../../adapters/components/strict.js';
import type { Name } from '../../core/base/names.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { InteractiveOptions } from '../controls/index.js';
import type { ControlTag } from './kit.js';

export type InteractiveProps<H extends Host, Item> = Omit<
  InteractiveOptions<NoInfer<Item>, H['node']>,
  'source'
> &
  Pick<InteractiveOptions<Item>, 'source'> & {
    /** Your components for the controls too. */
    components?: { readonly [Tag in ControlTag]?: H['component'] };
  };

/** `More` has the props that a kind of interactive table adds. */
export type InteractiveComponent<H extends Host, More = unknown> = <
  Item extends object = AnyRecord,
  const Specs = unknown,
  Names extends Name = Name,
>(
  props: InferredTableProps<H, Item, Specs, Names> & InteractiveProps<H, Item> & More,
) => H['element'];

/** `typed` in an entry with interactive tables. `Kinds` has the props that each of them adds. */
export interface TypedInteractive<H extends Host, Kinds> {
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
