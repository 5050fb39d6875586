import type { Stage } from '../../interactive/control.js';
import type { Watcher } from '../../interactive/watchers.js';
import type { Paging } from '../paging/types.js';
import type { Filtering, FilteringState } from './types.js';

type Filters = Required<FilteringState>;

/** A text that stays the same through a URL, which may reorder names and turn numbers into text. */
const idOf = ({ filter, colFilters }: Filters): string =>
  JSON.stringify([
    filter,
    Object.entries(colFilters)
      .map(([name, one]) => [name, typeof one === 'string' ? one : `${one.min} ${one.max}`])
      .sort(),
  ]);

/**
 * What the reader has typed into the filters, until the state has caught up with it. A state that
 * goes through a URL comes back late, and would take the keys since then out of the box.
 */
export class Draft implements Watcher {
  #stage!: Stage<Filtering & Paging>;
  #typed: Filters | undefined;
  /** What is typed but not yet sent, and what is sent but has not come back. */
  #unsent: Partial<Filters> | undefined;
  #sent: string[] = [];
  #seen: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  get filters(): Filters {
    return this.#typed ?? this.#stage.state;
  }

  follow(stage: Stage<Filtering & Paging>): this {
    if (stage === this.#stage) return this;
    this.#stage = stage;
    const id = idOf(stage.state);
    const at = this.#sent.indexOf(id);
    if (id === this.#seen && at !== 0) return this;
    this.#seen = id;
    // Any other change is the program's, such as a button that clears the filters, and it wins.
    if (at < 0) this.#stop();
    this.#sent = at < 0 ? [] : this.#sent.slice(at + 1);
    if (!this.#sent.length && !this.#unsent) this.#typed = undefined;
    return this;
  }

  type(change: Partial<Filters>): void {
    const { options, refresh } = this.#stage;
    const { filter, colFilters } = this.filters;
    this.#typed = { filter, colFilters, ...change };
    this.#unsent = { ...this.#unsent, ...change };
    clearTimeout(this.#timer);
    if (options.debounce) {
      this.#timer = setTimeout(() => this.send(), options.debounce);
      refresh();
    } else this.send();
  }

  send(): void {
    const [typed, unsent] = [this.#typed, this.#unsent];
    if (!typed || !unsent) return;
    this.#stop();
    // The state may still lack what was typed into another box.
    const change = this.#sent.length ? this.#changed(typed) : {};
    this.#sent.push(idOf(typed));
    this.#stage.update({ ...change, ...unsent, page: 0 });
  }

  /** On leaving a box, it shows the state again if that has refused what was typed. */
  readonly leave = (): void => {
    if (this.#unsent) this.send();
    else if (this.#typed) {
      this.#timer = setTimeout(() => {
        [this.#typed, this.#sent] = [undefined, []];
        this.#stage.refresh();
      }, PATIENCE);
    }
  };

  start(): () => void {
    return () => this.#stop();
  }

  #changed(typed: Filters): Partial<Filters> {
    const { state } = this.#stage;
    return Object.fromEntries(
      Object.entries(typed).filter(([name, part]) => part !== state[name as keyof Filters]),
    );
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#unsent = undefined;
  }
}

/** How many milliseconds a state may take to come back after the reader has left the box. */
const PATIENCE = 1000;

const createDraft = (): Draft => new Draft();

export const draftOf = (stage: Stage<Filtering & Paging>): Draft =>
  stage.memo(createDraft).follow(stage);
