import type { Props } from '../base/attributes.js';
import type { DraftHooks } from '../draft/draft.js';
import type { FeatureName } from '../grid/features.js';
import type { LayoutHooks } from '../layout/lay-out.js';
import type { OptionHooks } from '../options/of-features.js';
import type { PassHooks } from '../passes/plan-table.js';
import type { SheetHooks } from '../sheet/plain-sheet.js';
import type { Runtime } from './elements.js';
import type { Wrappers } from './walk.js';

/** Renders a table from its props. It may use hooks. */
export type RenderTable = (props: Props, wrappers: Wrappers) => unknown;

/** A feature with all the hooks that it may have, in the order in which the core calls them. */
export interface FeatureDefinition<Names extends FeatureName = FeatureName>
  extends OptionHooks,
    DraftHooks,
    SheetHooks,
    LayoutHooks,
    PassHooks {
  readonly name: Names;
  /** @internal Takes over the component's render, and has `draw` called when the table is ready. */
  readonly host?: (props: Props, runtime: Runtime, draw: RenderTable) => unknown;
}
