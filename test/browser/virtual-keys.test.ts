import { expect, it } from 'vitest';
import { inEachBrowser } from '../support/virtual';

const indexesIn = ({ rows }) => {
  // What lies under a stuck heading is not seen.
  const covered = rows.filter(({ isStuck }) => isStuck).at(-1);
  const edge = covered ? covered.y + covered.height : 0;
  return rows
    .filter(({ y, height, isStuck }) => !isStuck && y + height > edge + 1)
    .map(({ index }) => index);
};

inEachBrowser('virtual', (show) => {
  it.each(['outline', 'uneven'])('shows every row on its way by pages: %s', async (scene) => {
    const { page, run, look } = await show(scene);
    let last = indexesIn(await run('scrollToShare(0.3)'));
    await page.focus('[role=region]');
    for (const key of ['PageDown', 'PageDown', ' ', 'PageUp', 'PageUp', 'PageUp', 'PageUp']) {
      await page.keyboard.press(key);
      const now = indexesIn(await look());
      const [upper, lower] = key === 'PageUp' ? [now, last] : [last, now];
      expect([-1, 0, 1], key).toContain(lower[0] - upper.at(-1));
      last = now;
    }
  });

  it('goes to the very end and the very start of uneven rows', async () => {
    const { page, run, look } = await show('uneven');
    await page.focus('[role=region]');
    await page.keyboard.press('End');
    const { rows, count } = await look();
    expect(rows.at(-1).index).toBe(count - 1);
    const short = 'region().scrollHeight - region().clientHeight - region().scrollTop';
    expect(await run(short)).toBeLessThan(1.1);
    await page.keyboard.press('Home');
    expect([(await look()).rows[0].index, await run('region().scrollTop')]).toEqual([2, 0]);
  });

  it('never tabs under the head, the foot or a stuck heading', async () => {
    const { page, run } = await show('outlineOfBoxes');
    await run('viewRef.current.scrollToRow(2030), painted()');
    await page.focus('[aria-label="Select 2031"]');
    const tab = async () => {
      await page.keyboard.press('Tab');
      const { name, isClear } = await run('focused()');
      expect(isClear, name).toBe(true);
      return name;
    };
    await page.keyboard.down('Shift');
    for (let id = 2030; id > 2018; id--) expect(await tab()).toBe(`Select ${id}`);
    await page.keyboard.up('Shift');
    for (let id = 2020; id < 2040; id++) expect(await tab()).toBe(`Select ${id}`);
  });

  it('opens a group at the top edge downwards, and keeps the focus on its button', async () => {
    const { page, run, look } = await show('controls');
    await run('viewRef.current.scrollToRow(2210), painted()');
    await page.focus('button::-p-text(R4)');
    const onButton = { name: 'R4', isClear: true };
    for (const step of [-400, -400, 700, 700]) {
      await run(`scrollBy(${step})`);
      expect(await run('focused()'), `${step}`).toMatchObject(onButton);
    }
    for (const first of ['Subtotal', '2000']) {
      await page.keyboard.press('Enter');
      const [{ labels, cells, y }] = (await look()).rows;
      expect([labels[0], [...labels, ...cells].includes(first), Math.abs(y) < 1.1]).toEqual([
        'R4',
        true,
        true,
      ]);
      expect(await run('focused()')).toMatchObject(onButton);
    }
  });
});
