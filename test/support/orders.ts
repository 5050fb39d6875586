import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { bundleScreen } from '../../examples/orders/bundle';
import { SEED } from '../../examples/orders/seed';
import { serveOrders } from '../../examples/orders/server';
import { axeFindings } from './browser';
import { launch } from './chromium.js';

const euros = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'EUR' }).format;
const eventually = (read) => expect.poll(read, { timeout: 20_000 });

/** The example's screens in Chromium, on an engine. Plain SQL says what it must show. */
export function testOrderScreen(openEngine) {
  let [engine, browser, served] = [];
  beforeAll(async () => {
    engine = await openEngine();
    await engine.execute(SEED);
    served = await serveOrders(engine, await bundleScreen(), 0);
    browser = await launch();
  }, 120_000);
  afterAll(async () => {
    await browser?.close();
    if (served) await once(served.server.close(), 'close');
    await engine?.close();
  });

  const column = async (query) =>
    (await engine.execute(query)).map((row) => `${Object.values(row)[0]}`);
  const value = async (query) => (await column(query))[0];
  const idsWhere = (rest, offset = 0) =>
    column(`SELECT id FROM orders ${rest} LIMIT 15 OFFSET ${offset}`);

  /** `meddle` gets the body of each request for orders, and may hold it back or answer it. */
  async function open(search = '', meddle = (_, route) => route.continue(), prepare?, device?) {
    const page = await browser.newPage(device);
    const [requests, problems] = [[], []];
    page.on('pageerror', (error) => problems.push(error.message));
    await page.route('**/*', (route) => {
      const url = new URL(route.request().url());
      if (url.origin !== served.origin) {
        problems.push(`Asked for ${url}`);
        return route.abort();
      }
      if (url.pathname !== '/orders') return route.continue();
      requests.push(route.request().postDataJSON());
      return meddle(requests.at(-1), route);
    });
    onTestFinished(async () => {
      await page.unrouteAll({ behavior: 'ignoreErrors' });
      await page.close();
      expect(problems).toEqual([]);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(`${served.origin}/${search}`);
    return {
      page,
      requests,
      ids: async () =>
        (await page.locator('tbody th').allTextContents()).filter((text) => /^\d+$/.test(text)),
      busy: () => page.locator('[aria-busy=true]').count(),
      filter: page.getByRole('searchbox', { name: 'Filter', exact: true }),
      click: (name) => page.getByRole('button', { name, exact: true }).click(),
      select: (id) => page.getByRole('checkbox', { name: `Select ${id}`, exact: true }).check(),
      total: () => page.locator('tfoot td').last().textContent(),
    };
  }

  it('shows a page of 200,000 orders, with the total and the choices of all', async () => {
    const { page, ids, total, requests } = await open();
    await eventually(ids).toEqual(await idsWhere('ORDER BY id'));
    expect(await total()).toBe(euros(await value('SELECT sum(amount) FROM orders')));
    expect(await page.getByLabel('Filter Status').locator('option').allTextContents()).toEqual([
      'All',
      'Open',
      'Paid',
      'Returned',
      'Shipped',
    ]);
    expect(await page.getByText('Page 1 of 13,334').count()).toBe(1);
    expect(requests).toHaveLength(1);
    expect(await axeFindings(page, 'main')).toEqual([]);
  });

  it('keeps the old rows, and the page of a link, while a reply is slow', async () => {
    const held = [];
    const hold = (_, route) => void held.push(route);
    const release = async () => {
      await eventually(() => held.length).toBe(1);
      await held.pop().continue();
    };
    const first = await open('', hold);
    await release();
    await eventually(first.ids).toHaveLength(15);
    const before = await first.ids();
    await first.click('Amount');
    await eventually(first.busy).toBe(1);
    expect(await first.ids()).toEqual(before);
    await release();
    await eventually(first.busy).toBe(0);
    await first.page.getByLabel('Go to page').fill('37');
    await release();
    const wanted = await idsWhere('ORDER BY amount NULLS LAST, id', 36 * 15);
    await eventually(first.ids).toEqual(wanted);

    const { search } = new URL(first.page.url());
    const linked = await open(search, hold);
    await eventually(linked.busy).toBe(1);
    expect(await linked.page.locator('tbody').textContent()).toContain('Loading');
    await release();
    await eventually(linked.ids).toEqual(wanted);
    expect([linked.requests.length, new URL(linked.page.url()).search]).toEqual([1, search]);
  });

  it('loses no letter of a filter, and asks once for it', async () => {
    const { page, ids, filter, requests, total } = await open();
    await eventually(ids).toHaveLength(15);
    // The page's timers stand still, so that a slow machine makes no pause between the keys.
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await filter.pressSequentially('zurich CAFE');
    await page.clock.resume();
    const where = "WHERE customer = 'Zürich Café'";
    await eventually(ids).toEqual(await idsWhere(`${where} ORDER BY id`));
    expect(await filter.inputValue()).toBe('zurich CAFE');
    expect(requests.map(({ words }) => words)).toEqual([[], ['zurich', 'CAFE']]);
    expect(await total()).toBe(euros(await value(`SELECT sum(amount) FROM orders ${where}`)));
  });

  it('drops a reply that comes after a newer one', async () => {
    const late = [];
    const { page, ids, click, busy } = await open(
      '',
      ({ sort }, route) =>
        sort[0]?.direction === 'asc' ? void late.push(route) : route.continue(),
      // Without its signal, the outdated request does get its reply.
      () => {
        const { fetch } = window;
        window.fetch = (url, { signal, ...options }) => {
          window.signals = [...(window.signals ?? []), signal];
          return fetch(url, options);
        };
      },
    );
    await eventually(ids).toHaveLength(15);
    await click('Amount');
    await eventually(() => late.length).toBe(1);
    await click('Amount');
    const wanted = await idsWhere('ORDER BY amount DESC NULLS LAST, id');
    await eventually(ids).toEqual(wanted);
    await Promise.all([page.waitForEvent('requestfinished'), late[0].continue()]);
    await sleep(200);
    expect([await ids(), await busy()]).toEqual([wanted, 0]);
    expect(await page.evaluate(() => window.signals.map(({ aborted }) => aborted))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it('tells of a failure of the database or the network, and loses no state', async () => {
    let isOffline = false;
    const { page, ids, click } = await open('', (_, route) =>
      isOffline ? route.abort() : route.continue(),
    );
    await page.getByRole('checkbox', { name: 'Select 3', exact: true }).check();
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    await engine.execute('ALTER TABLE orders RENAME TO away');
    try {
      await page.getByLabel('Filter Status').selectOption('Open');
      await page.getByRole('alert').getByText('could not be loaded').waitFor();
    } finally {
      await engine.execute('ALTER TABLE away RENAME TO orders');
    }
    expect(logged.mock.calls[0][0].code).toBe('database');
    expect(await page.getByText('No matching rows').count()).toBe(0);
    isOffline = true;
    await Promise.all([page.waitForEvent('requestfailed'), click('Try again')]);
    await page.getByRole('button', { name: 'Try again' }).waitFor();
    isOffline = false;
    await click('Try again');
    await eventually(ids).toEqual(await idsWhere("WHERE status = 'Open' ORDER BY id"));
    expect(await page.getByText('could not be loaded').count()).toBe(0);
    expect(await page.getByText('1 selected').count()).toBe(1);
  });

  it('gives a group its whole subtotal, and one row when it is folded', async () => {
    const { page, ids, click } = await open();
    await page.getByLabel('Group by region').check();
    await eventually(ids).toEqual(await idsWhere("WHERE region = 'East' ORDER BY id"));
    await click('East');
    const north = await idsWhere("WHERE region = 'North' ORDER BY id");
    await eventually(ids).toEqual(north.slice(0, 14));
    expect(await page.locator('tbody tr').first().locator('td').last().textContent()).toBe(
      euros(await value("SELECT sum(amount) FROM orders WHERE region = 'East'")),
    );
    expect(
      await page.getByRole('rowheader', { name: 'North' }).first().getAttribute('rowspan'),
    ).toBe('14');
  });

  it('exports all that match, and ships them but for an exception', async () => {
    const { page, ids, click } = await open();
    await page.getByLabel('Filter Status').selectOption('Paid');
    await page.getByLabel('Filter Customer').fill('vela bakery');
    const where = "WHERE status = 'Paid' AND customer = 'Vela Bakery' ORDER BY id";
    const all = await column(`SELECT id FROM orders ${where}`);
    expect(all.length).toBeGreaterThan(1000);
    await eventually(ids).toEqual(all.slice(0, 15));

    const [file] = await Promise.all([page.waitForEvent('download'), click('Export')]);
    expect(readFileSync(await file.path(), 'utf8').match(/^\d+/gm)).toEqual(all);

    await page.getByRole('checkbox', { name: 'Select all' }).check();
    await click('Next');
    await page.getByRole('checkbox', { name: `Select ${all[20]}`, exact: true }).uncheck();
    await click('Ship selected');
    await page.getByText(`Shipped ${(all.length - 1).toLocaleString('en')} paid orders.`).waitFor();
    await eventually(ids).toEqual([all[20]]);
    expect(await column(`SELECT id FROM orders ${where}`)).toEqual([all[20]]);
  });

  it('goes back to the previous view, and keeps the selection out of the URL', async () => {
    const { page, ids, click, filter, select } = await open();
    const search = () => new URL(page.url()).search;
    await select(3);
    await click('Next');
    await filter.pressSequentially('ve');
    await eventually(search).toBe('?q=ve');
    await filter.pressSequentially('la');
    await eventually(search).toBe('?q=vela');
    await page.goBack();
    await eventually(ids).toEqual(await idsWhere('ORDER BY id', 15));
    expect([search(), await filter.inputValue()]).toEqual(['?page=2', '']);
    await page.goBack();
    await eventually(ids).toEqual(await idsWhere('ORDER BY id'));
    expect([search(), await page.getByText('1 selected').count()]).toEqual(['', 1]);
    await click('Clear selection');
    await eventually(() => page.locator('tbody :checked').count()).toBe(0);
  });

  it('exports the selection with the shown columns and the group, as Excel reads it', async () => {
    const [order] = await engine.execute(
      `SELECT id, region, items, amount::text AS amount FROM orders
       WHERE customer = 'Zürich Café' AND amount > 0 ORDER BY region, id LIMIT 1`,
    );
    const search = '?grouped=region&q=zurich+cafe&hide=status&hide=placed';
    const { page, click, select } = await open(search, undefined, undefined, { locale: 'de' });
    await select(order.id);
    const [file] = await Promise.all([page.waitForEvent('download'), click('Export selected')]);
    expect(
      readFileSync(await file.path(), 'utf8')
        .split('\r\n')
        .slice(0, 2),
    ).toEqual([
      '\ufeffRegion;Order;Customer;Items;Amount',
      `${order.region};${order.id};Zürich Café;${order.items};${order.amount.replace('.', ',')}`,
    ]);
  });

  it('ships once, and reports what happened', async () => {
    const { page, select } = await open();
    const held = [];
    await page.route('**/ship', (route) => void held.push(route));
    const first = (status) => value(`SELECT min(id) FROM orders WHERE status = '${status}'`);
    const paid = await first('Paid');
    await select(paid);
    await select(await first('Shipped'));
    const ship = async () => {
      await page.getByRole('button', { name: 'Ship selected' }).evaluate((button) => {
        button.click();
        button.click();
      });
      await page.getByRole('button', { name: 'Shipping…', disabled: true }).waitFor();
      await eventually(() => held.length).toBe(1);
      return held.pop();
    };
    await (await ship()).abort();
    await page.getByText('The server did not confirm.').waitFor();
    expect(await page.getByText('2 selected').count()).toBe(1);
    await (await ship()).continue();
    await page.getByText('Shipped 1 paid order. Skipped 1 with another status.').waitFor();
    await eventually(() => page.locator('tbody :checked').count()).toBe(0);
    expect(await value(`SELECT status FROM orders WHERE id = ${paid}`)).toBe('Shipped');
    expect(held).toEqual([]);
  });

  it('gives up on a request without a reply, and does not offer to repeat a refused one', async () => {
    const shorten = () => {
      const timeout = AbortSignal.timeout.bind(AbortSignal);
      AbortSignal.timeout = () => timeout(300);
    };
    const silent = await open('', () => {}, shorten);
    await silent.page.getByRole('alert').getByRole('button', { name: 'Try again' }).waitFor();
    const refused = await open('', (_, route) => route.fulfill({ status: 400, body: 'No.' }));
    await refused.page.getByRole('alert').waitFor();
    expect(await refused.page.getByRole('button', { name: 'Try again' }).count()).toBe(0);
  });

  it.each(['', '?grouped=region'])('has its amounts in sight on a dark phone%s', async (search) => {
    const device = { viewport: { width: 390, height: 700 }, colorScheme: 'dark' };
    const { page, ids } = await open(search, undefined, undefined, device);
    await eventually(ids).toHaveLength(15);
    const { x, width } = await page.locator('tbody td', { hasText: '€' }).first().boundingBox();
    expect(x + width).toBeLessThanOrEqual(390);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe(
      'rgb(255, 255, 255)',
    );
    expect(await axeFindings(page, 'main')).toEqual([]);
  });

  it('shows on a phone that a page is slow, and then that it has failed', async () => {
    const held = [];
    const hold = ({ start }, route) => (start ? void held.push(route) : route.continue());
    const phone = { viewport: { width: 390, height: 700 } };
    const { page, ids, click } = await open('?size=50', hold, undefined, phone);
    const isInSight = (locator) =>
      locator.evaluate((element) => {
        const { top, bottom } = element.getBoundingClientRect();
        return top >= -1 && bottom <= innerHeight + 1;
      });
    const opacity = () => page.locator('tbody').evaluate((body) => getComputedStyle(body).opacity);
    await eventually(ids).toHaveLength(50);
    await click('Next');
    expect(await isInSight(page.getByRole('status').getByText('Loading…'))).toBe(true);
    await eventually(opacity).toBe('0.6');
    await held.pop().abort();
    expect(await isInSight(page.getByRole('alert'))).toBe(true);
    expect([await opacity(), await page.getByText('Page 1 of 4,000').count()]).toEqual(['0.6', 1]);

    await click('Try again');
    await eventually(() => held.length).toBe(1);
    await held.pop().continue();
    await eventually(opacity).toBe('1');
    await page.getByRole('button', { name: 'Next' }).press('Enter');
    await eventually(() => held.length).toBe(1);
    await held.pop().continue();
    await eventually(async () => (await ids())[0]).toBe('101');
    expect(await isInSight(page.locator(':focus'))).toBe(true);
  });

  it('has room for the number of any page', async () => {
    const box = (await open()).page.getByLabel('Go to page');
    await box.fill('13322');
    expect(await box.evaluate((input) => input.scrollWidth - input.clientWidth)).toBe(0);
  });

  it('pivots the orders, keeps the view in the URL, and lists the orders of a cell', async () => {
    const { page, click } = await open('pivot.html');
    const cellsOf = (label) =>
      page.locator('tr', { has: page.getByText(label, { exact: true }) }).locator('td');
    const east = "FROM orders WHERE region = 'East' AND customer = 'Vela Bakery'";
    await click('East');
    await click('Add Customers to the values');
    const [amount, count] = [
      euros(await value(`SELECT sum(amount) ${east}`)),
      Number(await value(`SELECT count(*) ${east}`)).toLocaleString('en'),
    ];
    const totals = async () => (await cellsOf('Vela Bakery').allTextContents()).slice(-3);
    await eventually(totals).toEqual([amount, count, '1']);
    await page.reload();
    await eventually(totals).toEqual([amount, count, '1']);
    expect(await axeFindings(page, 'main')).toEqual([]);

    await cellsOf('Vela Bakery').last().click();
    await page.getByText(`1–20 of ${count}`).waitFor();
    expect(await page.locator('dialog tbody td').first().textContent()).toBe(
      await value(`SELECT min(id) ${east}`),
    );
    await click('Close');
    await page.goBack();
    await page.goBack();
    await eventually(() => page.locator('tbody tr').count()).toBe(4);
  });

  it('listens on loopback, and answers a bad request with a 400', async () => {
    expect(served.server.address().address).toBe('127.0.0.1');
    const statusOf = async (body, type = 'application/json') => {
      const headers = { 'content-type': type, connection: 'close' };
      const response = await fetch(`${served.origin}/orders`, { method: 'POST', headers, body });
      await response.text();
      return response.status;
    };
    const good = '{"start":0,"end":5}';
    expect(await statusOf(good)).toBe(200);
    expect(await statusOf(good, 'text/plain')).toBe(400);
    for (const body of ['{', '{"start":0,"end":200000}', good + ' '.repeat(1_000_000)]) {
      expect(await statusOf(body)).toBe(400);
    }
  });
}
