/** What a control does in the page, such as measuring or listening. */
export interface Watcher {
  /** Gets the element around it all, and gives the function that stops it. */
  start(root: HTMLElement): () => void;
  /** Called when a render is in the page, before the paint. */
  commit?(root: HTMLElement): void;
}

/** Starts and stops the watchers of one table. */
export class Watchers {
  #root: HTMLElement | null = null;
  #wanted: readonly Watcher[] = [];
  readonly #stops = new Map<Watcher, () => void>();

  readonly attach = (root: HTMLElement | null): void => {
    // A test renderer may hand in anything.
    this.#root = root?.ownerDocument ? root : null;
    this.#update();
  };

  commit(wanted: readonly Watcher[]): void {
    this.#wanted = wanted;
    this.#update();
    for (const watcher of wanted) if (this.#root) watcher.commit?.(this.#root);
  }

  #update(): void {
    const [root, stops] = [this.#root, this.#stops];
    for (const [watcher, stop] of stops) {
      if (root && this.#wanted.includes(watcher)) continue;
      stops.delete(watcher);
      stop();
    }
    for (const watcher of this.#wanted) {
      if (root && !stops.has(watcher)) stops.set(watcher, watcher.start(root));
    }
  }
}
