import type { Attributes } from '../../core/base/attributes.js';
import type { Name } from '../../core/base/names.js';
import type { CellOptions } from '../../features/options.js';

/** A cell's own options, and any attribute. */
export type CellAttributes = CellOptions & Attributes;

type Place<Other> = (other: Other, content: unknown, attributes?: CellAttributes) => void;

/** One row or one column, to which cells are added by the other name alone. */
export class Handle<Other = Name> {
  readonly #place: Place<Other>;

  /** @internal */
  constructor(place: Place<Other>) {
    this.#place = place;
  }

  td(name: Other, content?: unknown, attributes?: CellAttributes): this {
    this.#place(name, content, attributes);
    return this;
  }

  th(name: Other, content?: unknown, attributes?: CellAttributes): this {
    return this.td(name, content, { ...attributes, header: true });
  }

  tdOpenEnd(name: Other, content?: unknown, attributes?: CellAttributes): this {
    return this.td(name, content, { ...attributes, openEnd: true });
  }

  thOpenEnd(name: Other, content?: unknown, attributes?: CellAttributes): this {
    return this.th(name, content, { ...attributes, openEnd: true });
  }

  /** Adds cells from an object by name. An array fills the names 0, 1, 2… */
  tdMultiple(contents: Contents<Other>, attributes?: CellAttributes): this {
    for (const [name, content] of Object.entries(contents)) {
      this.td(name as Other, content, attributes);
    }
    return this;
  }

  thMultiple(contents: Contents<Other>, attributes?: CellAttributes): this {
    return this.tdMultiple(contents, { ...attributes, header: true });
  }
}

type Contents<Other> = { readonly [name in Other & string]?: unknown } | readonly unknown[];
