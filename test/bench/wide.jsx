import { createRoot } from '#client';
import { VirtualTable } from '#spanwise/virtual';
import { checkEqual, medians } from './measure.js';

const STEP = 120;
const STEPS = 30;

const pause = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const data = Array.from({ length: 2000 }, (_, id) => ({ id }));
const colsOf = (count) =>
  Array.from({ length: count }, (_, at) => ({
    name: `c${at}`,
    header: at === 0,
    field: ({ id }) => `${id}/${at}`,
  }));

/**
 * Turns of a wheel, each with its render and its layout. Each round starts at rows and columns that
 * were never rendered. A narrow table has none of those sideways, and goes to and fro.
 */
async function scroller(count, side, virtualCols) {
  const container = document.body.appendChild(document.createElement('div'));
  createRoot(container).render(
    <VirtualTable height={600} data={data} cols={colsOf(count)} virtualCols={virtualCols} />,
  );
  await pause();
  const region = container.querySelector('.spanwise-scroll');
  const isDown = side === 'scrollTop';
  const end = () =>
    isDown ? region.scrollHeight - region.clientHeight : region.scrollWidth - region.clientWidth;
  const scroll = async (to) => {
    region[side] = to;
    region.dispatchEvent(new Event('scroll'));
    // React renders what a store asks for in a microtask.
    await Promise.resolve();
    await Promise.resolve();
    return region.scrollHeight;
  };
  if (isDown) region.scrollLeft = (region.scrollWidth - region.clientWidth) / 2;
  let [round, step, last] = [0, STEP, 0];
  return {
    async prepare() {
      if (round) {
        container.scrollIntoView();
        const { left, top } = region.getBoundingClientRect();
        const cell = document.elementFromPoint(left + 600, top + 300);
        checkEqual('Scrolling', /^\d+\/\d+$/.test(cell.textContent), true);
      }
      last = end();
      await scroll(last * 0.05 * round++);
      await pause();
    },
    runs: STEPS,
    run() {
      if (region[side] + step > last || region[side] + step < 0) step = -step;
      return scroll(region[side] + step);
    },
  };
}

globalThis.timeWide = async (rounds) => {
  const style = `.spanwise-scroll { width: 1200px } table { border-spacing: 0 }
    td, th { height: 30px; padding: 0 } th { min-width: 120px }`;
  document.head.appendChild(document.createElement('style')).textContent = style;
  const cases = {
    downMany: await scroller(2000, 'scrollTop'),
    downFew: await scroller(20, 'scrollTop'),
    acrossMany: await scroller(2000, 'scrollLeft'),
    acrossFew: await scroller(20, 'scrollLeft', true),
    acrossWhole: await scroller(20, 'scrollLeft'),
  };
  return medians(cases, rounds);
};
