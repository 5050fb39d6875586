import fc from 'fast-check';
import { expect, it } from 'vitest';
import { axeFindings } from '../support/browser';
import { inEachBrowser } from '../support/virtual';

const recordsIn = ({ rows }) => rows.filter(({ kind, isStuck }) => !kind && !isStuck);
const idsIn = (sight) => recordsIn(sight).map(({ cells }) => Number(cells[0]));
const groupsOf = (id) => [`R${Math.floor(id / 500)}`, `C${Math.floor(id / 50)}`];
const counting = (list) => list.map((_, at) => list[0] + at);

/** No spacer is in sight, no row is left out, and each record is beside the labels of its groups. */
function expectWhole(sight, { outline } = {}) {
  const rows = sight.rows.filter(({ isStuck }) => !isStuck);
  expect(rows.map(({ kind }) => kind)).not.toContain('spacer');
  const ids = idsIn(sight);
  expect(ids.length).toBeGreaterThan(2);
  expect(ids).toEqual(counting(ids));
  expect(sight.rendered).toBeLessThan(60);
  if (outline) return;
  expect(rows.map(({ index }) => index)).toEqual(counting(rows.map(({ index }) => index)));
  expect(recordsIn(sight).map(({ labels }) => labels)).toEqual(ids.map(groupsOf));
  expect(sight.lost).toEqual([]);
}

inEachBrowser('virtual', (show) => {
  /** Drags and wheel turns. After a turn, each row has moved by exactly that much. */
  async function wander(run, check) {
    const moves = fc.sample(
      fc.oneof(
        fc.integer({ min: 1, max: 999 }).map((share) => ({ share: share / 1000 })),
        { weight: 2, arbitrary: fc.integer({ min: -300, max: 300 }).map((step) => ({ step })) },
      ),
      { seed: 7, numRuns: 40 },
    );
    let last = await run('scrollToShare(0.5)');
    const { widths } = last;
    for (const { share, step } of moves) {
      const sight = await run(share ? `scrollToShare(${share})` : `scrollBy(${step})`);
      check(sight);
      expect(sight.widths).toEqual(widths);
      if (!share) {
        const row = recordsIn(sight).find(({ index }) =>
          recordsIn(last).some((old) => old.index === index),
        );
        const old = last.rows.find(({ index }) => index === row.index);
        expect(Math.abs(old.y - step - row.y)).toBeLessThan(1.6);
      }
      last = sight;
    }
  }

  it.each(['grouped', 'uneven', 'plain'])(
    'shows the right rows after random scrolls: %s',
    async (scene) => {
      const { run } = await show(scene);
      await wander(run, expectWhole);
      expect(idsIn(await run('scrollToShare(1)')).at(-1)).toBe(19_999);
      expect(idsIn(await run('scrollToShare(0)'))[0]).toBe(0);
    },
  );

  it('keeps the headings of an outline above their rows', async () => {
    const { run } = await show('outline');
    await wander(run, (sight) => {
      expectWhole(sight, { outline: true });
      const stuck = sight.rows.filter(({ isStuck }) => isStuck);
      const next = sight.rows.find(({ y, isStuck }) => !isStuck && y > stuck.at(-1).y);
      expect(Math.abs(stuck[0].y)).toBeLessThan(1.1);
      if (next.kind) return;
      expect(stuck.map(({ labels }) => labels[0])).toEqual(groupsOf(Number(next.cells[0])));
    });
  });

  it('reaches the last of a million rows, with the head and the totals stuck', async () => {
    const { run, look } = await show('million');
    await wander(run, (sight) => {
      expectWhole(sight);
      expect(Math.abs(sight.head)).toBeLessThan(1);
      expect(Math.abs(sight.foot)).toBeLessThan(1);
    });
    const end = await run('scrollToShare(1)');
    expect(idsIn(end).at(-1)).toBe(999_999);
    expect([end.rows.at(-1).index, end.count]).toEqual([1_022_001, 1_022_002]);

    // By the wheel alone, from where the thumb left off.
    await run('scrollToShare(0.996)');
    await run('(async () => { for (let n = 0; n < 40; n++) await scrollBy(1500) })()');
    expect(idsIn(await look()).at(-1)).toBe(999_999);

    expect(await run('viewRef.current.scrollToRow(654321)')).toBe(true);
    const [first] = recordsIn(await look());
    expect([first.cells[0], Math.abs(first.y) < 1.1]).toEqual(['654321', true]);
    expect(await run('viewRef.current.scrollToRow("none")')).toBe(false);
  });

  it('widens a column for good rather than break a number', async () => {
    const { run, look } = await show('wide');
    const before = await look();
    await run('viewRef.current.scrollToRow(1_234_567_890_123)');
    const there = await look();
    expect(Math.max(...there.heights)).toBeLessThan(45);
    expect(there.widths[1]).toBeGreaterThan(before.widths[1]);
    expect((await run('scrollToShare(0)')).widths).toEqual(there.widths);
  });

  it('keeps a focused input through scrolling away and back', async () => {
    const { page, run, look } = await show('inputs');
    await run('viewRef.current.scrollToRow(150_020)');
    await look();
    await page.focus('[aria-label="150025"]');
    await page.keyboard.type('ab');
    for (const share of [0.9, 0.1, 1]) expectWhole(await run(`scrollToShare(${share})`));
    await page.keyboard.type('c');
    await run('viewRef.current.scrollToRow(150_020)');
    expect(idsIn(await look())).toContain(150_025);
    expect(await run('[document.activeElement.ariaLabel, document.activeElement.value]')).toEqual([
      '150025',
      'abc',
    ]);
  });

  it('stays on its rows when heights change and records arrive above', async () => {
    const { run, look } = await show('uneven');
    const [before] = recordsIn(await run('scrollToShare(0.4)')).slice(1);
    const find = (sight) => recordsIn(sight).find(({ cells }) => cells[0] === before.cells[0]);
    await run(`document.querySelector('[data-index] td:last-child > div').style.height = '300px'`);
    await look();
    expect(Math.abs(find(await look()).y - before.y)).toBeLessThan(1.1);
    await run('update({ data: [{ ...record(0), id: -1 }, { ...record(0), id: -2 }, ...data()] })');
    expect(Math.abs(find(await look()).y - before.y)).toBeLessThan(1.1);
  });

  it('does not follow its top row when an update sorts that far away', async () => {
    const { run, look } = await show('sorted');
    const before = idsIn(await run('scrollToShare(0.2)'));
    await run(`update({ data: data().with(${before[0]}, { ...record(${before[0]}), sold: 96 }) })`);
    expect(idsIn(await look())).toEqual(expect.arrayContaining(before.slice(2, -1)));
  });

  it('moves columns with a priority below their rows, and back', async () => {
    const { page, run, look } = await show('priorities');
    const heads = () =>
      run(`[...region().querySelectorAll('thead th')].map((th) => th.textContent)`);
    await page.setViewport({ width: 600, height: 800 });
    await expect.poll(heads).toEqual(['Id', 'Sold', 'Wide1']);
    const sight = await run('scrollToShare(0.5)');
    const [first, below] = sight.rows.slice(sight.rows.findIndex(({ kind }) => !kind));
    expect(below.cells).toEqual([`Wide22:${first.cells[0]}`]);
    expect(await run('region().scrollWidth - region().clientWidth')).toBe(0);
    await page.setViewport({ width: 1000, height: 800 });
    await expect.poll(heads).toHaveLength(4);
    expect(idsIn(await look())).toContain(Number(first.cells[0]));
  });

  it('folds, opens, sorts and filters, by keyboard too', async () => {
    const { page, run, look } = await show('controls');
    await run('viewRef.current.scrollToRow(2010)');
    await look();
    await page.focus('[aria-label="Details of 2012"]');
    await page.keyboard.press('Enter');
    const opened = await look();
    expectWhole(opened);
    expect([opened.rows[3].kind, opened.count]).toEqual(['detail', 5113]);
    expect(await axeFindings(page, 'html')).toEqual([]);

    await page.click('button::-p-text(R4)');
    const folded = await look();
    expect([folded.rows[0].labels[0], idsIn(folded)[0]]).toEqual(['R4', 2500]);

    await page.focus('[role=region]');
    await page.keyboard.press('End');
    await expect.poll(async () => idsIn(await look()).at(-1), { timeout: 5000 }).toBe(4999);

    await run(`viewRef.current.update({ sort: [{ col: 'id', direction: 'desc' }] })`);
    const sorted = await look();
    expect([sorted.rows[0].index, sorted.widths]).toEqual([2, opened.widths]);
    await run('scrollToShare(0.5)');
    await page.type('.spanwise-filter input', '4321');
    expect(idsIn(await look())).toEqual([4321]);
    await page.type('.spanwise-filter input', '0');
    expect((await look()).rows.map(({ cells }) => cells)).toEqual([['No matching rows']]);
  });
});
