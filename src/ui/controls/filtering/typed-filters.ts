import { pickBy } from '../../../core/base/objects.js';
import type { Effect, TableHandle } from '../../controller/control.js';
import type { FullState } from '../../state/state.js';

type Filters = Pick<FullState, 'filter' | 'colFilters'>;

/** How many milliseconds the parent has to echo a state after the input has lost the focus. */
const ECHO_TIMEOUT = 1000;

/** An id that survives a round trip through a URL, which may reorder names and turn numbers into text. */
const idOf = ({ filter, colFilters }: Filters): string =>
  JSON.stringify([
    filter,
    Object.entries(colFilters)
      .map(([name, one]) => [name, typeof one === 'string' ? one : `${one.min} ${one.max}`])
      .sort(),
  ]);

/**
 * Buffers what the reader has typed into the filters, until the state has caught up. A state that
 * goes through a URL comes back late, and would otherwise overwrite the keystrokes since then.
 */
export class TypedFilters implements Effect {
  readonly #table: TableHandle;
  #state!: Filters;
  #debounce: number | undefined;
  #typed: Filters | undefined;
  /** What is typed but not yet sent, and the ids of what is sent but has not come back. */
  #unsent: Partial<Filters> | undefined;
  #sent: string[] = [];
  #lastStateId: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(table: TableHandle) {
    this.#table = table;
  }

  /** The values that the inputs show. */
  get filters(): Filters {
    return this.#typed ?? this.#state;
  }

  /** Call in each render. */
  sync(state: Filters, debounce: number | undefined): void {
    [this.#state, this.#debounce] = [state, debounce];
    const id = idOf(state);
    const at = this.#sent.indexOf(id);
    if (id === this.#lastStateId && at !== 0) return;
    this.#lastStateId = id;
    // A state that was not sent from here comes from the app, and overrides what was typed.
    if (at < 0) this.discard();
    else this.#sent = this.#sent.slice(at + 1);
    if (!this.#sent.length && !this.#unsent) this.#typed = undefined;
  }

  type(change: Partial<Filters>): void {
    const { filter, colFilters } = this.filters;
    this.#typed = { filter, colFilters, ...change };
    this.#unsent = { ...this.#unsent, ...change };
    clearTimeout(this.#timer);
    if (this.#debounce) {
      this.#timer = setTimeout(() => this.send(), this.#debounce);
      this.#table.refresh();
    } else this.send();
  }

  send(): void {
    const [typed, unsent] = [this.#typed, this.#unsent];
    if (!typed || !unsent) return;
    clearTimeout(this.#timer);
    this.#unsent = undefined;
    // The state may still lack what was typed into another box.
    const unconfirmed = pickBy(
      this.#sent.length ? typed : {},
      (part, name) => part !== this.#state[name as keyof Filters],
    );
    this.#sent.push(idOf(typed));
    this.#table.update({ ...unconfirmed, ...unsent, page: 0 });
  }

  discard(): void {
    clearTimeout(this.#timer);
    [this.#typed, this.#unsent, this.#sent] = [undefined, undefined, []];
  }

  /** On blur: sends pending input, or reverts to the state if the parent has rejected what was typed. */
  readonly onBlur = (): void => {
    if (this.#unsent) this.send();
    else if (this.#typed) {
      this.#timer = setTimeout(() => {
        this.discard();
        this.#table.refresh();
      }, ECHO_TIMEOUT);
    }
  };

  mount(): () => void {
    return () => this.discard();
  }
}
