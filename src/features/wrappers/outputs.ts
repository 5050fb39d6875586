import type { Element } from '../../core/base/content.js';
import type { Instance } from './call.js';

/** One use of a wrapper in a table. */
export interface WrapperUse {
  /** The keys and positions that lead from the table to the wrapper. */
  readonly path: string;
  readonly element: Element;
  /** The number of enclosing wrappers. */
  readonly level: number;
  readonly outputs: Outputs;
  /** The host's element. Reusing the same element makes the framework skip rendering the host. */
  host?: unknown;
}

/** The result of one render of a wrapper. */
export interface Output {
  readonly use: WrapperUse;
  readonly instance: Instance;
  readonly children: unknown;
  /** The wrappers within `children`. */
  readonly inner: readonly WrapperUse[];
  /** An element that runs the wrapper's effects, if it has any. */
  readonly effects: unknown;
  drawn?: boolean;
}

export interface Thrown {
  readonly use: WrapperUse;
  /** An error, or the promise that the wrapper waits for. */
  readonly thrown: unknown;
  settled?: boolean;
}

/**
 * Carries the outputs of a table's wrappers from their hosts to the component that renders the table. A
 * render may be discarded, as in an interrupted transition, so uncommitted outputs are stored separately.
 */
export class Outputs {
  /** The outputs since the table last began to render, by path. */
  readonly rendered = new Map<string, Output>();
  /** The wrappers that have thrown since then. */
  readonly thrown = new Map<string, Thrown>();
  readonly committed = new Map<string, Output>();
  /** Whether a wrapper has committed an output that the table does not show yet. */
  outdated = false;
  redraw: (() => void) | undefined;

  begin(): void {
    this.rendered.clear();
    this.thrown.clear();
  }

  commit(output: Output): void {
    this.committed.set(output.use.path, output);
    if (output.drawn) return;
    this.outdated = true;
    this.redraw?.();
  }

  /**
   * The outputs of `uses` and of their nested wrappers, parents first, or undefined if one is missing.
   * Uncommitted outputs count only if `withTable`, which means that the whole table is rendering.
   */
  read(uses: readonly WrapperUse[], withTable: boolean, into: Output[] = []): Output[] | undefined {
    for (const { path } of uses) {
      const output = (withTable && this.rendered.get(path)) || this.committed.get(path);
      if (!output) return undefined;
      into.push(output);
      if (!this.read(output.inner, withTable, into)) return undefined;
    }
    return into;
  }

  /** Drops the outputs of wrappers that have been removed from the table. */
  keep(drawn: readonly Output[]): void {
    if (this.outdated || this.committed.size === drawn.length) return;
    this.committed.clear();
    for (const output of drawn) this.committed.set(output.use.path, output);
  }
}
