import type { TableTag } from '../../core/jsx/components.js';
import type { AnyRecord } from '../../core/options/types.js';
import type { InferringNames, ValueNames } from '../../data/pivots/inferred-names.js';
import type { PivotGridOptions, PivotTableOptions } from '../../ui/pivot/api/options.js';
import type { WidgetTag } from '../../ui/widgets/widgets.js';
import type { HostTypes } from './props.js';

type OwnPivotProps<H extends HostTypes, Item, Names extends string> = PivotTableOptions<
  Item,
  Names,
  H['node']
> &
  PivotGridOptions<H['node']> & {
    /** Your components for the elements of the table and of its controls. */
    components?: { readonly [Tag in TableTag | WidgetTag]?: H['component'] };
  };

/** Any other prop is an attribute of the `<table>`. */
export type HostPivotProps<H extends HostTypes, Item, Names extends string> = OwnPivotProps<
  H,
  Item,
  Names
> &
  Omit<H['table'], keyof OwnPivotProps<H, Item, string> | 'children' | 'rows' | 'cols'>;

/** As in `pivot`, a `calculate` may read the names of the values that are written beside it. */
export type PivotComponent<H extends HostTypes> = <
  Item extends object = AnyRecord,
  Values extends string = string,
>(
  props: InferringNames<HostPivotProps<H, Item, ValueNames<Values>>, Values, never>,
) => H['element'];
