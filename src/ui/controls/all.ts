// Each subfolder implements one control: one thing that a reader can do, such as sorting. This file
// combines them all for `InteractiveTable`, and `lean.ts` combines only those that an app imports.

import { GRID_FEATURES } from '../../features/all.js';
import { wrappers } from '../../features/wrappers/wrappers.js';
import type { FeatureOrControl } from '../controller/setup.js';
import { TableSetup } from '../controller/setup.js';
import { expanding } from './expanding/expanding.js';
import { fetching } from './fetching/fetching.js';
import { filtering } from './filtering/filtering.js';
import { freezeWhileFocused } from './freezing/freeze-while-focused.js';
import { hiding } from './hiding/hiding.js';
import { narrowing } from './narrowing/narrowing.js';
import { printing } from './printing/printing.js';
import { scrolling } from './scrolling/scrolling.js';
import { selection } from './selection/selection.js';
import { sorting } from './sorting/sorting.js';
import { toolbar } from './toolbar/toolbar.js';

/** All features and all controls, and `more`. */
export const fullSetup = (...more: FeatureOrControl[]): TableSetup =>
  new TableSetup([
    wrappers,
    ...GRID_FEATURES,
    expanding,
    fetching,
    filtering,
    freezeWhileFocused,
    hiding,
    narrowing,
    printing,
    scrolling,
    selection,
    sorting,
    toolbar,
    ...more,
  ]);
