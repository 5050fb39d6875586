import type { Toolkit } from '../../widgets/widgets.js';
import type { PivotController, PivotSnapshot } from './controller.js';

/** What the parts of a `PivotTable` are rendered from. */
export interface PivotContext extends PivotSnapshot, Toolkit {
  readonly controller: PivotController;
  /** Has a screen reader say what an action did. */
  announce(message: string): void;
}
