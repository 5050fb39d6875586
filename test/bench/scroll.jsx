import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { createRoot } from '#client';
import { VirtualTable } from '#spanwise/virtual';
import { checkEqual, medians } from './measure.js';
import { GROUPED, makeShortRecords, SHORT_KEYS } from './workload.js';

const HEIGHT = 600;
const STEP = 120;
const STEPS = 40;

function ByHand({ records }) {
  const region = useRef(null);
  const rows = useVirtualizer({
    count: records.length,
    getScrollElement: () => region.current,
    estimateSize: () => 30,
    overscan: 6,
  });
  const items = rows.getVirtualItems();
  return (
    <div ref={region} className="spanwise-scroll" style={{ height: HEIGHT, overflow: 'auto' }}>
      <table style={{ tableLayout: 'fixed' }}>
        <thead>
          <tr>
            {SHORT_KEYS.map((key) => (
              <th key={key}>{key}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr style={{ height: items[0]?.start }} />
          {items.map(({ key, index }) => (
            <tr key={key} data-index={index} ref={rows.measureElement}>
              {SHORT_KEYS.map((name) => (
                <td key={name}>{records[index][name]}</td>
              ))}
            </tr>
          ))}
          <tr style={{ height: rows.getTotalSize() - (items.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </div>
  );
}

const pause = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/** Turns of a wheel from the middle, each with its render and its layout. Paint is left out. */
async function scroller(element) {
  const container = document.body.appendChild(document.createElement('div'));
  createRoot(container).render(element);
  await pause();
  const region = container.querySelector('.spanwise-scroll');
  const scroll = async (top) => {
    region.scrollTop = top;
    region.dispatchEvent(new Event('scroll'));
    // React renders what a store asks for in a microtask.
    await Promise.resolve();
    await Promise.resolve();
    return region.scrollHeight;
  };
  const firstIndex = () => Number(region.querySelector('[data-index]').dataset.index);
  let round = 0;
  let before;
  return {
    async prepare() {
      if (round) {
        const hasMoved = firstIndex() - before > (STEPS * STEP) / 30 - 12;
        checkEqual('Scrolling', hasMoved, true);
      }
      await scroll(region.scrollHeight * (0.2 + 0.03 * round++));
      await pause();
      before = firstIndex();
    },
    runs: STEPS,
    run: () => scroll(region.scrollTop + STEP),
  };
}

globalThis.timeScroll = async (rounds) => {
  const style = 'table { width: 1200px; border-spacing: 0 } td, th { height: 30px; padding: 0 }';
  document.head.appendChild(document.createElement('style')).textContent = style;
  const grouped = (count) => (
    <VirtualTable height={HEIGHT} data={makeShortRecords(count)} {...GROUPED} />
  );
  const records = makeShortRecords(100_000);
  const cases = {
    few: await scroller(grouped(1000)),
    many: await scroller(grouped(1_000_000)),
    flat: await scroller(
      <VirtualTable height={HEIGHT} data={records} cols={SHORT_KEYS} rowKey="id" />,
    ),
    byHand: await scroller(<ByHand records={records} />),
  };
  return medians(cases, rounds);
};
