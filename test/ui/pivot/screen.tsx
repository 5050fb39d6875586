import { act, createRef, PivotTable } from '#framework';
import { use } from '../../support/use';

export const sales = [
  ['North', 'Oslo', 'Chairs', '2025-03-01', 10],
  ['North', 'Oslo', 'Desks', '2026-03-01', 20],
  ['North', 'Umeå', 'Chairs', '2026-07-01', 40],
  ['South', 'Naples', 'Desks', '2025-07-01', 100],
  ['South', null, 'Chairs', '2026-11-01', 230],
].map(([region, city, product, day, revenue], id) => ({ id, region, city, product, day, revenue }));

export const model = {
  fields: ['region', 'city', 'product', { name: 'year', field: 'day', by: 'year' }],
  values: ['revenue', { name: 'typical', field: 'revenue', aggregate: 'median' }],
};

export const byRegion = { rows: ['region', 'city'], cols: ['year'] };

/** Mounts a `PivotTable`. A control is found by its name, within the open popup if there is one. */
export function show(props) {
  const viewRef = createRef();
  const element = (more) => (
    <PivotTable {...model} defaultState={byRegion} viewRef={viewRef} {...props} {...more} />
  );
  const { container, rerender, enter, body } = use(element());
  const all = (selector) => [...container.querySelectorAll(selector)];
  const find = (name, within = container.querySelector('.spanwise-popup, dialog') ?? container) => {
    const found = [...within.querySelectorAll('button, label, input')].find((node) =>
      [node.getAttribute('aria-label'), node.textContent, node.firstChild?.textContent].includes(
        name,
      ),
    );
    return found?.control ?? found;
  };
  return {
    container,
    all,
    find,
    body,
    view: () => viewRef.current,
    texts: (selector) => all(selector).map(({ textContent }) => textContent),
    rerender: (more) => rerender(element(more)),
    type: (name, text) => enter(find(name), text),
    click(...targets) {
      for (const target of targets) act(() => (target.click ? target : find(target)).click());
    },
  };
}
