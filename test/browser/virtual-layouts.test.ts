import { expect, it } from 'vitest';
import { inEachBrowser } from '../support/virtual';

const AT_REST = { isStill: true, overflow: 0 };
const PARENTS = 'flex flexGrowing flexItem grid gridShares float inline absolute dialog'.split(' ');

inEachBrowser('virtual-layouts', (show) => {
  async function start() {
    const shown = await show();
    const lay = (layout, props) => shown.run(`lay('${layout}', ${JSON.stringify(props)})`);
    return { ...shown, lay };
  }

  it('comes to rest in a parent that takes its width from its content', async () => {
    const { lay } = await start();
    for (const layout of PARENTS) {
      for (const className of ['spanwise', undefined]) {
        const sight = await lay(layout, { className });
        expect(sight, `${layout} ${className}`).toMatchObject(AT_REST);
        expect(sight.width).toBeGreaterThan(140);
      }
    }
  });

  it('follows the window as it narrows and widens', async () => {
    const { page, run, lay } = await start();
    for (const layout of ['flex', 'float']) {
      const { width } = await lay(layout, {});
      await page.setViewport({ width: 600, height: 800 });
      const narrow = await run('look()');
      expect(narrow).toMatchObject(AT_REST);
      expect(narrow.width).toBeLessThan(width - 100);
      await page.setViewport({ width: 1000, height: 800 });
      expect(await run('look()')).toMatchObject({ ...AT_REST, width });
    }
  });

  it('comes to rest at the height at which its scroll bar comes or goes', async () => {
    const { run, lay } = await start();
    await lay('flex', { count: 8 });
    const full = await run(`region().querySelector('table').offsetHeight`);
    for (const height of [full - 1, full, full + 1])
      expect(await lay('flex', { count: 8, height })).toMatchObject(AT_REST);
  });

  it('fills the height of its parent, toolbar included', async () => {
    const { lay } = await start();
    const props = { height: '100%', filterable: true };
    for (const layout of ['sized', 'column', 'rows']) {
      for (const className of ['spanwise', undefined]) {
        const sight = await lay(layout, { ...props, className });
        expect(sight, layout).toMatchObject({ ...AT_REST, whole: 350 });
        expect(sight.height).toBeGreaterThan(280);
        expect(sight.height).toBeLessThan(340);
        expect(sight.rows).toBeLessThan(40);
      }
    }
    expect(await lay('unsized', props)).toMatchObject({ ...AT_REST, height: 800 });
  });
});
