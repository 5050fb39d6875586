import type { Props } from '../../core/base/attributes.js';
import { mapValues, pickBy } from '../../core/base/objects.js';
import type { Kinds } from '../../core/base/options.js';
import { pickOptions } from '../../core/base/options.js';
import type { Feature, Features } from '../../core/grid/features.js';
import { resolveFeatures } from '../../core/grid/features.js';
import type { FormatCount } from '../../core/values/locale.js';
import type { InteractiveOptions } from '../api/options.js';
import type { TableWords } from '../api/words.js';
import { withoutMissing } from '../state/store.js';
import type { Control } from './control.js';
import { CONTROL_NAMES } from './control.js';

export type FeatureOrControl = Control<string> | Feature;

export const isControl = (part: FeatureOrControl): part is Control<string> =>
  typeof (part as Partial<Control> | undefined)?.create === 'function';

/** Some controls and features, with their transitive dependencies. */
export const withNeeds = (parts: readonly FeatureOrControl[]): FeatureOrControl[] =>
  parts.flatMap((part) => [part, ...withNeeds(part?.needs ?? [])]);

const OWN_OPTIONS: Partial<Kinds<InteractiveOptions>> = {
  viewRef: 'object',
  // No type is checked, since a stored state may be anything.
  state: '',
  defaultState: '',
  onStateChange: 'function',
  words: 'object',
};

/** The features and controls of one kind of table. All tables of that kind share it. */
export class TableSetup {
  readonly features: Features;
  readonly controls: readonly Control<string>[];
  readonly #kinds: Kinds<InteractiveOptions>;
  readonly #wordKinds: Kinds<object>;

  constructor(parts: readonly FeatureOrControl[]) {
    const all = withNeeds(parts);
    const controls = all.filter(isControl);
    this.features = resolveFeatures(all.filter((part): part is Feature => !isControl(part)));
    this.controls = CONTROL_NAMES.flatMap(
      (name) => controls.find((one) => one.name === name) ?? [],
    );
    this.#kinds = Object.assign({}, OWN_OPTIONS, ...this.controls.map(({ options }) => options));
    this.#wordKinds = mapValues(this.wordsWith(String), (word) => typeof word);
  }

  /** The English texts of all controls, overridden by the user's own. */
  wordsWith(formatCount: FormatCount, own?: Partial<TableWords>): Required<TableWords> {
    return Object.assign(
      { formatCount },
      ...this.controls.map(({ words }) => words?.(formatCount)),
      withoutMissing(own),
    );
  }

  /** Splits the props into the checked options of the controls, and the props of the table itself. */
  readProps(props: Props): [InteractiveOptions, Props] {
    const options = pickOptions(props, this.#kinds, 'the table');
    // Other entries are left alone, since `words` may be an app's whole dictionary.
    pickOptions(options.words ?? {}, this.#wordKinds, 'words');
    for (const control of this.controls) control.check?.(options);
    // Words that only the controls read stay out of the props, where new functions would rebuild the grid.
    const isForTable = (name: string): unknown =>
      name === 'words' ? options.words?.tableDefaults : !Object.hasOwn(this.#kinds, name);
    return [options, pickBy(props, (_, name) => isForTable(name))];
  }
}
