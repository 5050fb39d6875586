import { expect, it } from 'vitest';
import { axeFindings } from '../support/browser';
import { inEachBrowser } from '../support/virtual';

/** Below one row of headers, the order with an id is row id + 2. */
function expectOrders({ rows }) {
  expect(rows.length).toBeGreaterThan(5);
  expect(rows.map(({ text }) => text)).toEqual(
    rows.map(({ index }) => `${index - 2}|${(index - 2) % 10}`),
  );
}

inEachBrowser('virtual-source', (show) => {
  it('shows placeholders after a jump, and then the rows in their places', async () => {
    const { page, run } = await show('long');
    expect(await run('look()')).toMatchObject({ count: 200_002, foot: 'Total900000' });
    const waiting = await run('server.delay = 300, toShare(0.5).then(look)');
    expect(new Set(waiting.rows.map(({ text }) => text))).toEqual(new Set(['Loading…']));
    const loaded = await run('settled()');
    expectOrders(loaded);
    const places = ({ rows }) => rows.map(({ index, top }) => [index, top]);
    expect(places(loaded)).toEqual(places(waiting));
    expect(await run('server.scrolls')).toBeGreaterThan(0);
    expect(await axeFindings(page)).toEqual([]);
  });

  it('sends a few requests for a drag, and keeps a bounded number of rows', async () => {
    const { run } = await show('long');
    await run(`(async () => {
      requests.length = 0;
      for (let step = 1; step <= 100; step++) {
        region().scrollTop = (step / 100) * region().scrollHeight;
        await new Promise(requestAnimationFrame);
      }
    })()`);
    const end = await run('settled()');
    expect([end.rows.at(-1).text, (await run('requests.length')) < 10]).toEqual(['199999|9', true]);
    for (let step = 1; step < 23; step++) await run(`toShare(${step / 24}).then(settled)`);
    const sight = await run('look()');
    expectOrders(sight);
    expect(sight.held).toBe(2000);
  }, 60_000);

  it('reaches the middle and the end of a billion rows', async () => {
    const { run } = await show('billion');
    const middle = await run('toShare(0.5).then(settled)');
    expectOrders(middle);
    expect(middle.rows[0].index / 1e9).toBeCloseTo(0.5);
    expect((await run('toShare(1).then(settled)')).rows.at(-1).text).toBe('999999999|9');
  });

  it('scrolls on without a count until the rows end', async () => {
    const { run } = await show('endless');
    expect((await run('look()')).count).toBe(-1);
    for (let turn = 0; turn < 4; turn++) await run('toShare(1).then(settled)');
    const end = await run('look()');
    expectOrders(end);
    expect([end.rows.at(-1).text, end.count]).toEqual(['329|9', 332]);
  });

  it('tries a failed block again', async () => {
    const { page, run } = await show('long');
    await run('server.fails = true, toShare(0.3).then(settled)');
    await run('server.fails = false');
    await page.click('[role=alert] button');
    expectOrders(await run('settled()'));
  });

  it.each([
    ['grouped', 'S0|Subtotal|1125'],
    ['outline', 'S0||1125'],
  ])('keeps groups and their totals right across blocks: %s', async (scene, folded) => {
    const { page, run } = await show(scene);
    await page.click('tbody button');
    const top = await run('settled()');
    expect([top.rows[0].text, top.count]).toEqual([folded, 4772]);
    const { rows } = await run('toShare(0.5).then(settled)');
    // One row for the folded group, and one more than its records for each other.
    const idAt = (index) =>
      index + 247 - Math.floor((index - 3) / 251) - Number(scene === 'outline');
    const orders = rows.filter(({ text }) => /\d\|\d$/.test(text));
    expect(orders.length).toBeGreaterThan(5);
    expect(orders.map(({ text }) => Number(text.split('|').at(-2)))).toEqual(
      orders.map(({ index }) => idAt(index)),
    );
  });

  it('counts the rows of other pages', async () => {
    const sight = await (await show('paged')).run('look()');
    expectOrders(sight);
    expect([sight.rows[0].text, sight.count]).toEqual(['200|0', 5002]);
  });
});
