// The DOM layer: what sticky parts, narrowing, virtual scrolling and print share to find, measure, observe
// and restyle a rendered table. This file finds its parts.

/** The `<table>` of an interactive table, a scroll container or a print sheet. Skips toolbars and cells. */
export const tableIn = (container: Element): HTMLTableElement | null =>
  container.querySelector(':scope > table, :scope > :not(.spanwise-toolbar) table');

/** All tables of an interactive table, which has several while it is printed in slices. */
export const ownTablesIn = (root: Element): HTMLTableElement[] => [
  ...root.querySelectorAll<HTMLTableElement>(':scope > table, :scope > .spanwise-scroll > table'),
];

export const regionAround = ({ parentElement }: HTMLTableElement): HTMLElement | undefined =>
  parentElement?.matches('.spanwise-scroll') ? parentElement : undefined;

/** The parent of an element as it is rendered, which may be a slot or the host of a shadow root. */
export const parentOf = (element: Element): HTMLElement | undefined =>
  element.assignedSlot ??
  element.parentElement ??
  ((element.getRootNode() as ShadowRoot).host as HTMLElement | undefined);

/** An element and its ancestors, innermost first. */
export const ancestorsOf = (element: HTMLElement | undefined): HTMLElement[] =>
  element ? [element, ...ancestorsOf(parentOf(element))] : [];

/** The cell of `table` itself that an element is in, also from within a nested table. */
export const cellAround = (
  table: HTMLTableElement,
  element: Element,
): HTMLTableCellElement | undefined =>
  ancestorsOf(element as HTMLElement).find(
    (one): one is HTMLTableCellElement => one.matches('td, th') && one.closest('table') === table,
  );
