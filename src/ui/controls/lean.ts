// A table from `createInteractiveTable` lacks some controls. Their props would be taken for attributes,
// and their members of the view would be undefined, so both throw an error that names the import.

import { fail } from '../../core/base/errors.js';
import type { Feature } from '../../core/grid/features.js';
import type { Col } from '../../core/grid/model.js';
import { leanFeatures } from '../../core/jsx/lean.js';
import { controls as columnControls } from '../../features/controls/controls.js';
import type { Control } from '../controller/control.js';
import type { FeatureOrControl } from '../controller/setup.js';
import { isControl, TableSetup, withNeeds } from '../controller/setup.js';
import { freezeWhileFocused } from './freezing/freeze-while-focused.js';
import { toolbar } from './toolbar/toolbar.js';

/** The props of each control. */
export const CONTROL_PROPS = {
  expanding: 'expandable',
  fetching: 'source sourceKey firstReply rowCount loading error onRetry totals choices',
  filtering: 'filterable debounce clearFilters',
  folding: 'foldable foldAll foldTo',
  hiding: 'hideable',
  paging: 'pageSize pageSizes pager',
  printing: 'printLimit',
  selection: 'selectable selectChildren selectsAll',
  sorting: 'sortable',
} as const;

const VIEW_MEMBERS = {
  fetching: 'reload fetchAll',
  filtering: 'clearFilters',
  folding: 'foldAll unfoldAll',
  selection: 'selected selection selectedCount',
};

const COLUMN_OPTIONS = { filtering: 'filter', narrowing: 'priority' };

const failMissingControl = (name: string, what: string): never =>
  fail(
    'missing-feature',
    `${what} needs a control in createInteractiveTable. Add import { ${name} } from 'spanwise/controls'.`,
  );

/** The setup of a table that has only these features and controls. */
export function leanSetup(given: readonly FeatureOrControl[]): TableSetup {
  const parts = withNeeds([...given, columnControls]);
  const controls = parts.filter(isControl);
  const missingNames = (
    namesByControl: Record<string, string>,
  ): [name: string, control: string][] =>
    Object.entries(namesByControl)
      .filter(([control]) => !controls.some(({ name }) => name === control))
      .flatMap(([control, names]) =>
        names.split(' ').map((name): [string, string] => [name, control]),
      );

  const missingProps = missingNames(CONTROL_PROPS);
  // An app that gives the feature `controls` itself shares its columns with other tables.
  const missingOptions = given.includes(columnControls) ? [] : missingNames(COLUMN_OPTIONS);
  const view = {};
  for (const [name, control] of missingNames(VIEW_MEMBERS)) {
    Object.defineProperty(view, name, { get: () => failMissingControl(control, `view.${name}`) });
  }
  const guard: Control<'lean'> = {
    name: 'lean',
    options: Object.fromEntries(missingProps.map(([name]) => [name, ''])),
    check(options) {
      for (const [name, control] of missingProps)
        if (name in options) failMissingControl(control, `At the table: ${name}`);
    },
    create: () => ({
      columns(grid) {
        for (const [name, control] of missingOptions) {
          if (grid.cols.all.some((col) => col[name as keyof Col]))
            failMissingControl(control, `A column's ${name}`);
        }
        return grid;
      },
      view: () => view,
    }),
  };
  const features = leanFeatures(
    parts.filter((part): part is Feature => !isControl(part)),
    'createInteractiveTable takes features and controls',
  );
  return new TableSetup([...features, ...controls, freezeWhileFocused, toolbar, guard]);
}
