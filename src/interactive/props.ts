import type { Name } from '../base/names.js';
import type { Host, InferredTableProps, TypedComponents } from '../components/props.js';
import type { InteractiveOptions } from '../controls/index.js';
import type { AnyRecord } from '../options/types.js';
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

export interface TypedInteractive<H extends Host, Cols extends string, Item>
  extends TypedComponents<H, Cols, Item> {
  InteractiveTable: <const Specs = unknown, Names extends Name = Name>(
    props: InferredTableProps<H, Item, Specs, Names> & InteractiveProps<H, Item>,
  ) => H['element'];
}
