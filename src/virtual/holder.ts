/** Whether a height is a share of the parent's. The toolbar and the pager then come out of it. */
const isShare = (height: string): boolean => height.includes('%');

const takesRoom = (element: Element): boolean => {
  const { display, position } = getComputedStyle(element);
  return display !== 'none' && position !== 'absolute' && position !== 'fixed';
};

/**
 * Lays out the element that holds the region and its controls, so that the size of the table never
 * pushes a flex or a grid parent apart. Such a region would grow with each row that it rendered.
 */
export function layOutHolder(region: HTMLElement, height: string): void {
  const holder = region.parentElement!;
  const { style } = holder;
  style.display = 'grid';
  // Not 0, or a side bar with long text would take all the room.
  style.gridTemplateColumns = 'minmax(10rem, 1fr)';
  if (!isShare(height)) {
    if (style.gridTemplateRows)
      style.gridTemplateRows = style.height = style.minHeight = region.style.minHeight = '';
    return;
  }
  const above = [...holder.children].filter(takesRoom).indexOf(region);
  style.gridTemplateRows = `${'auto '.repeat(Math.max(above, 0))}minmax(0, 1fr)`;
  style.height = height;
  style.minHeight = '0';
  Object.assign(region.style, { height: '0', minHeight: '100%', maxHeight: 'none' });
  if (region.clientHeight || !region.offsetWidth) return;
  // The parent has no height to share, so the table is as tall as its rows, or as the screen.
  Object.assign(region.style, { height: 'auto', minHeight: '', maxHeight: '100vh' });
}
