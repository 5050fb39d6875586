import type { TableTag } from '../../core/jsx/components.js';
import type { PivotGridOptions, PivotTableOptions } from '../../ui/pivot/api/options.js';
import type { WidgetTag } from '../../ui/widgets/widgets.js';
import type { HostTypes } from './props.js';

type OwnPivotProps<H extends HostTypes, Item> = PivotTableOptions<Item, H['node']> &
  PivotGridOptions<H['node']> & {
    /** Your components for the elements of the table and of its controls. */
    components?: { readonly [Tag in TableTag | WidgetTag]?: H['component'] };
  };

/** Any other prop is an attribute of the `<table>`. */
export type HostPivotProps<H extends HostTypes, Item> = OwnPivotProps<H, Item> &
  Omit<H['table'], keyof OwnPivotProps<H, Item> | 'children' | 'rows' | 'cols'>;
