// Binds a `PivotController` to a component, for any framework: the panel, the toolbar and the table.

import type { Props } from '../../core/base/attributes.js';
import { readComponents } from '../../core/jsx/components.js';
import type { Framework } from '../widgets/widgets.js';
import { VISUALLY_HIDDEN, WIDGET_TAGS } from '../widgets/widgets.js';
import type { PivotContext } from './controller/context.js';
import { PivotController } from './controller/controller.js';
import { Panel } from './panel/panel.js';
import { PivotToolbar } from './panel/pivot-toolbar.js';
import type { TableComponents } from './table/pivot-area.js';
import { PivotArea } from './table/pivot-area.js';

export function usePivotTable(
  props: Props,
  framework: Framework,
  components: TableComponents,
): unknown {
  const { runtime } = framework;
  const { create } = runtime;
  const [, rerender] = runtime.useState(() => ({}));
  const [message, announce] = runtime.useState(() => '');
  const [{ controller, ref }] = runtime.useState(() => {
    const controller = new PivotController(props.defaultState, () => rerender({}));
    return { controller, ref: (root: unknown): void => void (root || controller.stop()) };
  });
  const snapshot = controller.render(props);
  runtime.useCommit(() => controller.commit(snapshot));

  const parts = readComponents(props.components, WIDGET_TAGS);
  const context: PivotContext = { ...snapshot, ...framework, create, parts, controller, announce };
  return create(
    'div',
    { className: 'spanwise-pivot spanwise-interactive', dir: props.dir, ref },
    create(Panel, { context }),
    create(PivotToolbar, { context }),
    create(PivotArea, { context, components }),
    create(
      'span',
      { 'aria-live': 'polite', 'aria-atomic': 'true', style: VISUALLY_HIDDEN },
      message,
    ),
  );
}
