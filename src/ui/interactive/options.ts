import type { Props } from '../../core/base/attributes.js';
import { isRecord } from '../../core/base/content.js';
import type { Name } from '../../core/base/names.js';
import type { Kinds } from '../../core/base/options.js';
import { pickOptions } from '../../core/base/options.js';
import type { Grid } from '../../core/grid/grid.js';
import type { FormatCount } from '../../core/values/locale.js';
import type { Control } from './control.js';
import type { Part } from './state.js';
import { readParts, withoutMissing } from './state.js';

/** What the view holds whatever the controls are. */
export interface CoreView<State, Item> {
  readonly state: Required<State>;
  /** Changes the parts of the state that it is given. */
  update(change: Partial<State>): void;
  /** The filtered and sorted table with all its pages, without hidden columns or closed details. */
  readonly grid: Grid;
  /** The records of that grid, in its order. */
  readonly records: readonly Item[];
  /** In a `VirtualTable`: scrolls to a row by its name or `rowKey`. False if it is not shown. */
  scrollToRow(name: Name): boolean;
}

/** The options that belong to no one control. */
export interface CoreOptions<State = object, Words = object, View = object> {
  /** Gets the view after each render, for controls outside the table. */
  viewRef?: { current: View | null };
  /** Controls the parts of the state that it holds. */
  state?: Partial<State>;
  defaultState?: Partial<State>;
  onStateChange?: (state: State) => void;
  words?: Partial<Words>;
}

const CORE: Kinds<CoreOptions> = {
  viewRef: 'object',
  // What was stored may be anything.
  state: '',
  defaultState: '',
  onStateChange: 'function',
  words: 'object',
};

/** The options, state and words of some controls, put together. */
export class ControlSet {
  readonly controls: readonly Control[];
  /** The English texts, for use before the grid is built and its locale is known. */
  readonly words: object;
  readonly parts: ReadonlyMap<string, Part<unknown>>;
  /** The state before any change, and the same with its optional parts. */
  readonly initial: object;
  readonly defaults: object;
  readonly #kinds: Kinds<CoreOptions>;
  readonly #wordKinds: Kinds<object>;

  constructor(controls: readonly Control[]) {
    const all = (point: 'options' | 'state'): object =>
      Object.assign({}, ...controls.map((control) => control[point]));
    const parts: [string, Part<unknown>][] = Object.entries(all('state'));
    const initialOf = (some: typeof parts): object =>
      Object.fromEntries(some.map(([name, { initial }]) => [name, initial]));
    this.controls = controls;
    this.words = this.wordsWith(String);
    this.parts = new Map(parts);
    this.initial = initialOf(parts.filter(([, { optional }]) => !optional));
    this.defaults = initialOf(parts);
    this.#kinds = { ...CORE, ...all('options') };
    this.#wordKinds = Object.fromEntries(
      Object.entries(this.words).map(([name, word]) => [name, typeof word]),
    );
  }

  /** The English texts of all controls. */
  wordsWith(formatCount: FormatCount): object {
    return Object.assign(
      {},
      ...this.controls.map(({ words }) =>
        typeof words === 'function' ? words(formatCount) : words,
      ),
    );
  }

  /** Splits the props into the checked options of the controls, and the props of the table. */
  readProps(props: Props): [CoreOptions, Props] {
    const options = pickOptions(props, this.#kinds, 'the table');
    // Other entries are left alone, since `words` may be an app's whole dictionary.
    pickOptions((options as CoreOptions).words ?? {}, this.#wordKinds, 'words');
    for (const control of this.controls) control.check?.(options);
    const rest = Object.entries(props).filter(([name]) => !Object.hasOwn(this.#kinds, name));
    return [options, Object.fromEntries(rest)];
  }

  /** The parts that a stored state holds, each made safe. */
  readState(stored: unknown): object {
    return isRecord(stored) ? readParts(this.parts, withoutMissing(stored)) : {};
  }
}
