/** A percentage height applies to the whole container, including the toolbar and the pager. */
const isPercentage = (height: string): boolean => height.includes('%');

const isInFlow = (element: Element): boolean => {
  const { display, position } = getComputedStyle(element);
  return display !== 'none' && position !== 'absolute' && position !== 'fixed';
};

/**
 * Styles the element that holds the region and its controls, so that the table never stretches a flex
 * or grid parent. Otherwise the region would grow with each row that it rendered.
 */
export class Container {
  #height = '';
  #children = 0;

  update(region: HTMLElement, height: string): void {
    const children = region.parentElement!.childElementCount;
    if (height === this.#height && children === this.#children) return;
    this.#height = height;
    this.#children = children;
    this.layOut(region);
  }

  layOut(region: HTMLElement): void {
    const height = this.#height;
    const { style, children } = region.parentElement!;
    // Not 0, or a side bar with long text would take all the room.
    Object.assign(style, { display: 'grid', gridTemplateColumns: 'minmax(10rem, 1fr)' });
    if (!isPercentage(height)) {
      Object.assign(style, { gridTemplateRows: '', height: '', minHeight: '' });
      Object.assign(region.style, { minHeight: '', maxHeight: 'none' });
      return;
    }
    const above = Math.max([...children].filter(isInFlow).indexOf(region), 0);
    const gridTemplateRows = `${'auto '.repeat(above)}minmax(0, 1fr)`;
    Object.assign(style, { gridTemplateRows, height, minHeight: '0' });
    Object.assign(region.style, { height: '0', minHeight: '100%', maxHeight: 'none' });
    if (region.clientHeight || !region.offsetWidth) return;
    // The parent has no definite height, so the table is as tall as its rows, up to the screen's height.
    Object.assign(region.style, { height: 'auto', minHeight: '', maxHeight: '100vh' });
  }
}
