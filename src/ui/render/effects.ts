import type { Effect } from '../controller/control.js';

/** Mounts and unmounts the effects of one table. */
export class Effects {
  #root: HTMLElement | null = null;
  #wanted: readonly Effect[] = [];
  readonly #cleanups = new Map<Effect, (() => void) | undefined>();

  setRoot(root: HTMLElement | null): void {
    // A test renderer may pass something that is not a DOM element.
    this.#root = root?.ownerDocument ? root : null;
    this.#sync();
  }

  commit(wanted: readonly Effect[]): void {
    this.#wanted = wanted;
    this.#sync();
    for (const effect of wanted) if (this.#root) effect.commit?.(this.#root);
  }

  #sync(): void {
    const [root, cleanups] = [this.#root, this.#cleanups];
    for (const [effect, cleanUp] of cleanups) {
      if (root && this.#wanted.includes(effect)) continue;
      cleanups.delete(effect);
      cleanUp?.();
    }
    for (const effect of this.#wanted) {
      if (root && !cleanups.has(effect)) cleanups.set(effect, effect.mount?.(root));
    }
  }
}
