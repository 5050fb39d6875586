import { expect, it } from 'vitest';
import { inEachBrowser } from '../support/virtual';

inEachBrowser('place', (open) => {
  async function start(scene, props = {}, viewport = undefined) {
    const shown = await open();
    if (viewport) await shown.page.setViewport(viewport);
    const show = (name, own = {}) => shown.run(`show('${name}', ${JSON.stringify(own)})`);
    await show(scene, props);
    return { ...shown, show };
  }

  it('leaves most of a phone’s region to the data', async () => {
    const { run, show } = await start('plain', {}, { width: 390, height: 800 });
    for (const scene of ['plain', 'interactive']) {
      for (const groupBy of [['region'], ['region', 'city'], ['region', 'city', 'name']]) {
        await show(scene, { groupBy });
        const share = await run(`region().scrollLeft = 400;
          (free().left - box(region()).left) / region().clientWidth`);
        expect(share, `${scene} ${groupBy}`).toBeLessThan(0.452);
        expect(share).toBeGreaterThan(0.2);
      }
    }
  });

  it('wraps a long detail on a phone, and marks the sort of a column that has gone', async () => {
    const { run } = await start('phone', {}, { width: 390, height: 800 });
    expect(await run(`box(inTable('thead')[0]).right`)).toBeLessThanOrEqual(390);
    await run(`document.querySelector('.spanwise-more').open = true`);
    const mark = `getComputedStyle(document.querySelector('.spanwise-more button'), '::after').clipPath`;
    const unsorted = await run(mark);
    await run(`document.querySelector('.spanwise-more button').click(); painted()`);
    expect([unsorted, await run(mark)]).toEqual([
      expect.stringContaining('polygon(50% 0'),
      expect.stringContaining('polygon(50% 15%'),
    ]);
  });

  it.each([1, 2, 3])(
    'sets the corner beside the labels of %i levels, above filters',
    async (levels) => {
      let col: object = { name: 'name', field: 'name', filter: 'text' };
      for (let at = 1; at < levels; at++) col = { name: `level${at}`, children: [col] };
      const { run } = await start('list', { groupBy: 'region', cols: [col] });
      const gap = await run(`{
      const [corner, label] = ['Region', 'Name'].map((text) => {
        const range = document.createRange();
        range.selectNodeContents(inTable('thead th').find((cell) => cell.textContent === text));
        return box(range).bottom;
      });
      Math.abs(corner - label);
    }`);
      expect(gap).toBeLessThan(2);
    },
  );

  it('gives each control a target of 24 px, and of 44 px on a touch screen', async () => {
    const { page, run, show } = await start('list');
    const smallest = async () => {
      await show('list');
      const inList = await run('smallestTarget()');
      await show('interactive', { expandable: true });
      await run(`document.querySelectorAll('details').forEach((one) => (one.open = true))`);
      return Math.min(inList, await run('smallestTarget()'));
    };
    expect(await smallest()).toBe(24);
    // Only Chromium can be told that its pointer is a finger.
    if (!/Chrome/.test(await page.browser().version())) return;
    await page.setViewport({ width: 390, height: 800, hasTouch: true });
    expect(await smallest()).toBe(44);
  });

  it.each(['plain', 'interactive'])('keeps the labels in sight: %s table', async (scene) => {
    const { run, show } = await start(scene);
    const sweep = async (axis, selector) => {
      const { seen, lost } = await run(`sweep('${axis}', '${selector}')`);
      expect([selector, seen > 5, lost]).toEqual([selector, true, []]);
    };
    expect(await run('region().offsetHeight')).toBe(400);
    await sweep('scrollTop', 'tbody th[rowspan]');
    for (const selector of ['.spanwise-group', 'caption', '.spanwise-note td'])
      await sweep('scrollLeft', selector);
    await sweep('scrollLeft', '.spanwise-detail td[colspan]');
    await show(scene, { data: [], empty: 'Nothing here' });
    await sweep('scrollLeft', '.spanwise-empty');
  });

  it('holds the headings of an outline while their groups are in sight', async () => {
    const { run, show } = await start('interactive', { outline: true });
    const at = (id) =>
      run(`region().scrollTop += box(inTable('tbody a')[${id * 5}]).top - free().top - 100;
        painted().then(headings)`);
    expect(await at(18)).toEqual(['North', 'Town 1']);
    expect(await at(30)).toEqual(['South', 'Town 2']);
    expect(await at(6)).toEqual(['North', 'Town 0']);
    await show('plain', { outline: true });
    expect(await at(30)).toEqual(['South']);
  });

  it.each(['plain', 'interactive'])('keeps the focus clear: %s table', async (scene) => {
    const { page, run } = await start(scene);
    await run(`inTable('tbody a')[38].focus()`);
    const covered = [];
    for (const [count, key] of [[14], [44, 'Shift']]) {
      if (key) await page.keyboard.down(key);
      for (let step = 0; step < count; step++) {
        await page.keyboard.press('Tab');
        if (!(await run('isFocusClear()'))) covered.push(`${key} ${step}`);
      }
    }
    expect(covered).toEqual([]);
  });

  it('does not scroll the body for a Tab in the head', async () => {
    const { page, run } = await start('interactive');
    await run(`region().scrollTop = 700; region().focus()`);
    for (let step = 0; step < 9; step++) await page.keyboard.press('Tab');
    expect(await run(`[region().scrollTop, !!document.activeElement.closest('thead')]`)).toEqual([
      700,
      true,
    ]);
  });

  it('starts each page at the top, with the columns where they were', async () => {
    const { run, show } = await start('list');
    for (const props of [{ scroll: true }, { style: { width: '100%' } }]) {
      await show('list', props);
      const first = await run('edges()');
      for (let page = 0; page < 2; page++) {
        await run(`(region() ?? window).scrollTo(0, 300); press('Next')`);
        expect(await run(`isRead(inTable('tbody td')[0])`)).toBe(true);
        expect(await run('edges()')).toEqual(first.map((edge) => expect.closeTo(edge, 0)));
      }
    }
  });

  it('closes the list of columns on Escape and on a click outside', async () => {
    const { page, run } = await start('interactive');
    const isOpen = () => run(`document.querySelector('.spanwise-columns').open`);
    await page.click('.spanwise-columns > summary');
    await page.click('.spanwise-branch > label > span');
    expect([await isOpen(), await run(`inTable('.spanwise-group').length`)]).toEqual([true, 4]);
    await page.keyboard.press('Escape');
    expect([await isOpen(), await run('document.activeElement.textContent')]).toEqual([
      false,
      'Columns',
    ]);
    await page.keyboard.press('Enter');
    expect(await isOpen()).toBe(true);
    await page.click('h1');
    expect(await isOpen()).toBe(false);
  });

  it('keeps dates on one line, announces a sort, and takes its height from a class', async () => {
    const props = { sortable: true, scroll: true, className: 'spanwise spanwise-sticky-head low' };
    const { page, run, show } = await start('list', {}, { width: 320, height: 800 });
    await page.addStyleTag({ content: '.low { --spanwise-max-height: 250px }' });
    await show('list', props);
    expect(await run('region().offsetHeight')).toBe(250);
    expect(await run(`getComputedStyle(inTable('tbody td')[2]).whiteSpace`)).toBe('nowrap');
    await run(`press('Amount')`);
    expect(await run(`document.querySelector('[aria-live]').textContent`)).toBe(
      'Sorted by Amount, ascending',
    );
  });

  it('marks the row under the pointer', async () => {
    const { page, run } = await start('list');
    const shadow = () => run(`getComputedStyle(inTable('tbody td')[1]).boxShadow`);
    expect(await shadow()).toBe('none');
    await page.hover('tbody td');
    expect(await shadow()).toMatch(/inset/);
  });
});
