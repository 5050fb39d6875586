import { button, toolButton } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import { swapAxes } from '../state/changes.js';
import type { ExportFormat } from './exports.js';
import { EXPORT_FORMATS, exportView } from './exports.js';
import { popupMenu } from './menu.js';

type ExportStatus = { readonly running: AbortController } | { readonly error: unknown } | undefined;

/** The button that swaps the axes, the user's own controls, and the menu of exports. */
export function PivotToolbar({ context }: { readonly context: PivotContext }): unknown {
  const { create, runtime, controller, announce, options, layout, view, words } = context;
  const [isOpen, setOpen] = runtime.useState(() => false);
  const [status, setStatus] = runtime.useState<ExportStatus>(() => undefined);
  const running = status && 'running' in status ? status.running : undefined;

  const start = async (format: ExportFormat): Promise<void> => {
    running?.abort();
    const own = new AbortController();
    setStatus({ running: own });
    const result = await exportView(context, format, own.signal).then(
      () => undefined,
      (error) => ({ error }),
    );
    if (!own.signal.aborted) setStatus(result);
  };
  const swap = (): void => {
    controller.act(swapAxes);
    announce(words.axesSwapped);
  };
  const items = EXPORT_FORMATS.map((format) => ({
    label: words[format],
    select: () => void start(format),
  }));
  const menuAttrs = {
    className: 'spanwise-export',
    'aria-haspopup': 'menu',
    'aria-expanded': `${isOpen}`,
  };
  const { exportable = true } = options;
  return create(
    'div',
    { className: 'spanwise-toolbar' },
    toolButton(
      context,
      words.swapAxes,
      layout.axes.some(({ dimensions }) => dimensions.length),
      swap,
    ),
    options.toolbar ? create('div', { className: 'spanwise-tools' }, options.toolbar(view)) : null,
    exportable ? button(context, menuAttrs, () => setOpen(!isOpen), words.export) : null,
    exportable && isOpen
      ? popupMenu(context, words.export, [{ items }], () => setOpen(false))
      : null,
    create('span', { role: 'status' }, running ? words.loading : null),
    status && 'error' in status
      ? create(
          'div',
          { className: 'spanwise-alert', role: 'alert' },
          words.exportFailed(status.error),
        )
      : null,
  );
}
