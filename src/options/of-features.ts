import type { Props } from '../base/attributes.js';
import type { Kinds } from '../base/options.js';
import { perObject } from '../base/per-object.js';
import { remember } from '../base/remember.js';
import type { Features } from '../grid/features.js';
import { lackedBy, lacks } from '../grid/features.js';

/**
 * Where an option is given. `settings` are those of any table, and `table` those of `<Table>`
 * alone, which also takes those of a `section`. A column keeps its `inherited` options as they are
 * given, and a group hands them down.
 */
export type OptionPlace = 'settings' | 'table' | 'section' | 'row' | 'col' | 'inherited';

declare module '../grid/features.js' {
  interface Feature<Names> {
    /** @internal The options that it adds, and what each may hold. */
    readonly options?: { readonly [Where in OptionPlace]?: Kinds<object> };
  }
}

const kindsByPlace = perObject((_: Features) => new Map<OptionPlace, Kinds<object>>());

/** The options that features add in one place. */
export const kindsAt = (features: Features, where: OptionPlace): Kinds<object> =>
  remember(kindsByPlace(features), where, () =>
    Object.assign({}, ...features.map(({ options }) => options?.[where])),
  );

/** The option of an absent feature would otherwise pass for an attribute. `own` are the core's. */
export function checkFeatures(features: Features, given: object, own: object, place: string): void {
  const lacked = lackedBy(features);
  for (const name in lacked.size ? given : {}) {
    if (!lacked.has(name) || (given as Props)[name] === undefined || name in own) continue;
    lacks(lacked.get(name)!, `At ${place}: ${name}`);
  }
}
