import type { Place } from '../base/errors.js';
import type { Kinds } from '../base/options.js';
import { perObject } from '../base/per-object.js';
import { remember } from '../base/remember.js';
import type { Feature, Features } from '../grid/features.js';

/**
 * Where an option is given. `settings` options apply to any table, and `table` options only to `<Table>`,
 * which also takes the `section` options. `inherited` options are stored on a column unchanged, and a group
 * passes them down to its columns.
 */
export type OptionPlace = 'settings' | 'table' | 'section' | 'row' | 'col' | 'inherited';

export interface OptionHooks extends Feature {
  /** @internal The options that the feature adds, and their allowed types. */
  readonly options?: { readonly [Where in OptionPlace]?: Kinds<object> };
  /** @internal Validates the props in one place, and may throw. `own` has the core's options for that place. */
  readonly check?: (props: object, own: object, place: Place) => void;
}

const kindsByPlace = perObject((_: Features) => new Map<OptionPlace, Kinds<object>>());

/** The options that features add in one place. */
export const kindsAt = (features: readonly OptionHooks[], where: OptionPlace): Kinds<object> =>
  remember(kindsByPlace(features), where, () =>
    Object.assign({}, ...features.map(({ options }) => options?.[where])),
  );

export function checkFeatures(
  features: readonly OptionHooks[],
  given: object,
  own: object,
  place: Place,
): void {
  for (const { check } of features) check?.(given, own, place);
}
