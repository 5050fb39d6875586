import type { Element } from '../../core/base/content.js';
import type { Instance } from './call.js';

/** One use of a wrapper in a table. */
export interface Use {
  /** The keys and positions that lead to it from the table. */
  readonly path: string;
  readonly element: Element;
  /** How many wrappers it is in. */
  readonly level: number;
  readonly outputs: Outputs;
  /** The element of its host. Giving the framework the same one again makes it skip the host. */
  host?: unknown;
}

/** What one render of a wrapper gave. */
export interface Output {
  readonly use: Use;
  readonly instance: Instance;
  readonly children: unknown;
  /** The wrappers within `children`. */
  readonly inner: readonly Use[];
  /** An element that runs the wrapper's effects, if it has any. */
  readonly effects: unknown;
  drawn?: boolean;
}

export interface Thrown {
  readonly use: Use;
  /** An error, or the promise that the wrapper waits for. */
  readonly thrown: unknown;
  settled?: boolean;
}

/**
 * Carries the outputs of a table's wrappers from their hosts to the component that draws it.
 * A render may be dropped, as an interrupted transition is, so what it gave is kept apart.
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
   * The outputs of `uses` and of all within them, parents first. `withTable` says that the whole
   * table is rendering. Undefined if one is still to come.
   */
  read(uses: readonly Use[], withTable: boolean, into: Output[] = []): Output[] | undefined {
    for (const { path } of uses) {
      const output = (withTable && this.rendered.get(path)) || this.committed.get(path);
      if (!output) return undefined;
      into.push(output);
      if (!this.read(output.inner, withTable, into)) return undefined;
    }
    return into;
  }

  /** Forgets the wrappers that have left the table. */
  keep(drawn: readonly Output[]): void {
    if (this.outdated || this.committed.size === drawn.length) return;
    this.committed.clear();
    for (const output of drawn) this.committed.set(output.use.path, output);
  }
}
