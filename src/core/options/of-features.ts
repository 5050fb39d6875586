import type { Place } from '../base/errors.js';
import type { Kinds } from '../base/options.js';
import { perObject } from '../base/per-object.js';
import { remember } from '../base/remember.js';
import type { Feature, Features } from '../grid/features.js';

/**
 * Where an option is given. `settings` are those of any table, and `table` those of `<Table>`
 * alone, which also takes those of a `section`. A column keeps its `inherited` options as they are
 * given, and a group hands them down.
 */
export type OptionPlace = 'settings' | 'table' | 'section' | 'row' | 'col' | 'inherited';

export interface OptionHooks extends Feature {
  /** @internal The options that the feature adds, and what each may hold. */
  readonly options?: { readonly [Where in OptionPlace]?: Kinds<object> };
  /** @internal May refuse some of the props in one place. `own` are the options of the core there. */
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
