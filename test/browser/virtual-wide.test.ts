import { expect, it } from 'vitest';
import { axeFindings } from '../support/browser';
import { readPdf } from '../support/pdf';
import { inEachBrowser } from '../support/virtual';

const dayOf = ({ label }) => Number(label.slice(1));
const MOVES = [
  'toShare(0.6)',
  ...[-130, -310, -420, 90, 350].map((step) => `sideways(${step})`),
  'down(9000)',
  'sideways(-500)',
  'toShare(0.25)',
  'sideways(-260)',
];

/** Makes the moves. After a step, each column has moved by exactly that much, and is as wide as it was. */
async function wander(run, check) {
  let last = await run('look()');
  const { head } = last;
  for (const move of MOVES) {
    const sight = await run(move);
    const days = sight.days.map(dayOf);
    expect(days.length, move).toBeGreaterThan(4);
    expect(days).toEqual(days.map((_, at) => days[0] + at));
    expect([sight.lost, sight.head], move).toEqual([[], head]);
    check(sight);
    if (!move.startsWith('toShare')) {
      const step = Number(/sideways\((.*)\)/.exec(move)?.[1] ?? 0);
      const pairs = sight.days.flatMap((day) =>
        last.days.filter(({ label }) => label === day.label).map((old) => [day, old]),
      );
      expect(pairs.length).toBeGreaterThan(0);
      for (const [day, old] of pairs) {
        expect(Math.abs(old.x - step - day.x), move).toBeLessThan(1.6);
        expect(day.width).toBe(old.width);
      }
    }
    last = sight;
  }
}

inEachBrowser('virtual-wide', (show) => {
  it.each([
    ['rota', 1],
    ['rtl', 2],
    ['plain', 1],
  ])('renders the columns in sight, each under its labels: %s', async (scene, before) => {
    const { page, run } = await show(scene);
    await wander(run, ({ days, id, stub, count, rendered }) => {
      for (const day of days) {
        const at = dayOf(day);
        expect(day).toMatchObject({
          group: `M${Math.floor(at / 30)}`,
          text: `${id}/${at}`,
          indexes: [before + at + 1, before + at + 1],
        });
      }
      if (scene !== 'plain') expect(stub).toBe(`N${id}`);
      expect(count).toBe(before + 360);
      expect(rendered).toBeLessThan(40);
    });
    if (scene === 'rtl')
      expect(await axeFindings(page, 'thead, tbody > :nth-child(3)')).toEqual([]);
    const last = (await run('toShare(1)')).days.at(-1);
    expect(last.label).toBe('D359');
    expect(last.x + last.width).toBeLessThan((await run('region().clientWidth')) + 1);
    expect((await run('toShare(0)')).days.map(({ label }) => label)).toContain('D0');
  });

  it('clips spans to the columns that are rendered', async () => {
    const { run } = await show('spans');
    await wander(run, ({ days, id }) => {
      for (const day of days) {
        const run = Math.floor((dayOf(day) - 1 - id) / 25);
        expect(day.text).toBe(run >= 0 && run < 6 ? `${id}/${1 + id + run * 25}` : '');
      }
    });
  });

  it('keeps labels, details, notes and the empty message in sight', async () => {
    const { run } = await show();
    for (const scene of ['prose', 'few', 'empty']) {
      await run(`show('${scene}')`);
      for (const share of [0.3, 0.77, 1]) {
        const { lost, days, scrolled, count } = await run(`toShare(${share})`);
        expect(lost, `${scene} ${share}`).toEqual([]);
        expect(days.map(({ label }) => label)).not.toContain('');
        expect(scrolled).toBeGreaterThan(200);
        // A table of 31 columns renders them all.
        expect(count > 0).toBe(scene !== 'few');
      }
    }
  });

  it('stays on its columns when a group folds and unfolds', async () => {
    const { page, run, look } = await show('prose');
    const [{ group }] = (await run('toShare(0.45)')).days;
    const first = `D${Number(group.slice(1)) * 30}`;
    await page.focus(`button::-p-text(${group})`);
    for (const next of [30, 1]) {
      await page.keyboard.press('Enter');
      const { days } = await look();
      expect([days[0].label, dayOf(days[1]) - dayOf(days[0])]).toEqual([first, next]);
      expect(await run('focused()')).toMatchObject({ name: group, isClear: true });
    }
  });

  it('tabs through every column, and never under the stub', async () => {
    const { page, run } = await show('inputs');
    const tab = async () => {
      await page.keyboard.press('Tab');
      const { name, isClear } = await run('focused()');
      expect(isClear, name).toBe(true);
      return name.replaceAll('_', '');
    };
    await run('toShare(1)');
    await page.focus('[aria-label^="3/58"]');
    await page.keyboard.type('kept');
    await run('toShare(0.2)');
    expect(await run('document.activeElement.value')).toBe('kept');
    expect([await tab(), await tab(), await tab()]).toEqual(['3/59', '4/0', '4/1']);
    await page.keyboard.down('Shift');
    expect([await tab(), await tab()]).toEqual(['4/0', '3/59']);
    for (let day = 58; day > 44; day--) expect(await tab()).toBe(`3/${day}`);
  });

  const months = Array.from({ length: 12 }, (_, at) => `M${at}`);
  it.each([
    ['buttons', ['Name', ...months.toSpliced(6, 0, 'Ward'), 'Id', 'D0', 'D1']],
    ['folds', months],
  ])('tabs to each button of the head in order, and shows it: %s', async (scene, names) => {
    const { page, run } = await show(scene);
    const tabTo = async (name) => {
      await page.keyboard.press('Tab');
      expect(await run('painted().then(focused)')).toMatchObject({ name, isClear: true });
    };
    await run('sideways(7000)');
    await page.focus('[role=region]');
    for (const name of names) await tabTo(name);
    await page.keyboard.down('Shift');
    for (const name of names.toReversed().slice(1)) await tabTo(name);
  });

  it('prints the columns that fit the paper, and says which', async () => {
    const { page, run } = await show('paper');
    for (const share of [0, 0.4, 1]) {
      const { days } = await run(`toShare(${share})`);
      const pages = readPdf(Buffer.from(await page.pdf({ format: 'A4' })));
      const text = pages.map((one) => one.text).join(' ');
      const [, first, last] = /Columns (\d+) to (\d+) of 360/.exec(text).map(Number);
      const printed = [...text.matchAll(/\b19\/(\d+)/g)].map(([, day]) => Number(day) + 1);
      expect(printed).toEqual(Array.from({ length: last - first + 1 }, (_, at) => first + at));
      expect(printed).toEqual(
        expect.arrayContaining(days.slice(0, 5).map((day) => dayOf(day) + 1)),
      );
      expect(text).toMatch(/Rows 1 to 20 of 2,000.*N19/s);
      const [after] = (await run('painted().then(look)')).days;
      expect(after.text).toBe(days[0].text);
      expect(Math.abs(after.x - days[0].x)).toBeLessThan(1.6);
    }
  });

  it('does not scroll the body for a Tab in the head', async () => {
    const { page, run } = await show('inputs');
    await run('down(5000)');
    const top = await run('region().scrollTop');
    await page.focus('[role=region]');
    for (const name of ['Name', 'D0', 'D1']) {
      await page.keyboard.press('Tab');
      expect(await run('focused()')).toEqual({ name, isClear: true, top });
    }
    const { scrolled } = await run('toShare(0.5)');
    await page.focus('button::-p-text(Name)');
    expect([(await run('focused()')).top, (await run('look()')).scrolled]).toEqual([top, scrolled]);
  });
});
