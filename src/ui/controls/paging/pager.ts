import type { RenderContext } from '../../controller/control.js';
import { input, labelled, select, toolButton } from '../../widgets/widgets.js';

export function pager(context: RenderContext, size: number): unknown {
  const { create, page, rows, view, words } = context;
  const { pageCount, isPageCountKnown } = page;
  const { error, retry } = rows.status;
  // If a page fails to load, the pager stays on the page whose rows are shown.
  const current = error ? page.shownIndex : page.index;
  const exists = (index: number): boolean =>
    Number.isInteger(index) && index >= 0 && index < pageCount;
  const goTo = (index: number): void => {
    if (error && index === page.index) retry?.();
    else if (exists(index)) view.update({ page: index });
  };
  const turn = (by: number): void => {
    if (error) goTo(current + by);
    else view.update((state) => (exists(state.page + by) ? { page: state.page + by } : {}));
  };
  const step = (label: string, by: number): unknown =>
    toolButton(context, label, exists(current + by), () => turn(by));
  const status = isPageCountKnown
    ? words.pageStatus(current + 1, pageCount)
    : words.pageNumber(current + 1);
  return create(
    'div',
    { className: 'spanwise-pager', role: 'group', 'aria-label': words.pages },
    rowRange(context),
    step(words.previous, -1),
    create('span', { role: 'status' }, status),
    step(words.next, 1),
    pageCount > 2 ? labelled(context, words.goToPage, pageBox(context, status, goTo)) : null,
    context.options.pageSizes ? labelled(context, words.pageSize, sizeList(context, size)) : null,
  );
}

/** "1–25 of 3,000" */
function rowRange({ create, options, page, words }: RenderContext): unknown {
  const [start = 0, end = 0, total] = page.span ?? [];
  // Omit the English default if the rest of the pager was translated.
  if (total === undefined || (options.words?.pageStatus && !options.words.rowRange)) return null;
  // A page may hold nothing but a subtotal.
  return create(
    'span',
    { className: 'spanwise-range' },
    end > start ? words.rowRange(start + 1, end, total) : null,
  );
}

/** A page that exists is shown as it is typed. Enter takes any other number to the nearest one. */
function pageBox(context: RenderContext, title: string, goTo: (index: number) => void): unknown {
  const { pageCount, index } = context.page;
  type BoxEvent = { key: string; target: { value: string } };
  const onKeyDown = ({ key, target }: BoxEvent): void => {
    if (key !== 'Enter' || !target.value) return;
    const number = Math.max(1, Math.min(Math.trunc(Number(target.value)), pageCount));
    target.value = `${number}`;
    if (number - 1 !== index) goTo(number - 1);
  };
  const onBlur = ({ target }: BoxEvent): void => {
    target.value = '';
  };
  // Room for the longest number, beside the padding and the spin buttons.
  const style = { minWidth: `calc(${`${pageCount}`.length}ch + 2.75rem)` };
  const attrs = { type: 'number', min: 1, max: pageCount, title, style, onBlur, onKeyDown };
  return input(context, attrs, (text) => goTo(Number(text) - 1));
}

function sizeList(context: RenderContext, size: number): unknown {
  const { options, page, view, formatCount } = context;
  const sizes = [...new Set([...options.pageSizes!, size])].sort((a, b) => a - b);
  return select(
    context,
    { value: `${size}` },
    sizes.map((one) => [`${one}`, formatCount(one)]),
    // Go to the page that contains the current first row.
    (chosen) =>
      view.update({
        pageSize: Number(chosen),
        page: Math.floor((page.index * size) / Number(chosen)),
      }),
  );
}
