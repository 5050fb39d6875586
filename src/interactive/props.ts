import type { Name } from '../base/names.js';
import type { Host, InferredTableProps, TypedComponents } from '../jsx/props.js';
import type { AnyRecord } from '../rules/views.js';
import type { InteractiveOptions } from './state.js';

export type InteractiveComponent<H extends Host> = <
  Row extends object = AnyRecord,
  const Specs = unknown,
  Names extends Name = Name,
>(
  props: InferredTableProps<H, Row, Specs, Names> & InteractiveOptions,
) => H['element'];

export interface TypedInteractive<H extends Host, Cols extends string, Row>
  extends TypedComponents<H, Cols, Row> {
  InteractiveTable: <const Specs = unknown, Names extends Name = Name>(
    props: InferredTableProps<H, Row, Specs, Names> & InteractiveOptions,
  ) => H['element'];
}
