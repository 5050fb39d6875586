import { setTimeout as sleep } from 'node:timers/promises';
import ExcelJS from 'exceljs';
import { expect, it } from 'vitest';
import { axeFindings } from '../support/browser';
import { inEachBrowser } from '../support/virtual';

const PHONE = { width: 390, height: 800, hasTouch: true };

const chip = (zone, name) => `[data-zone=${zone}] > [data-chip$=" ${name}"] > .spanwise-chip`;
const zone = (name) => `[data-zone=${name}]`;

/** A point of an element, at a share of its width. */
const pointOf = (page, selector, share) =>
  page.$eval(
    selector,
    (element, along) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return [left + along * width, top + height / 2];
    },
    share,
  );

const mouseOf = ({ mouse }) => ({
  down: (x, y) => mouse.move(x, y).then(() => mouse.down()),
  move: (x, y) => mouse.move(x, y),
  up: () => mouse.up(),
});

const fingerOf = ({ touchscreen }) => ({
  down: (x, y) => touchscreen.touchStart(x, y),
  move: (x, y) => touchscreen.touchMove(x, y),
  up: () => touchscreen.touchEnd(),
});

/** The zones reflow as a chip leaves one, so the pointer aims again at each step, as a reader does. */
async function drag(page, pointer, from, to, share = 0.95) {
  let [x, y] = await pointOf(page, from, 0.5);
  await pointer.down(x, y);
  for (const part of [0.2, 0.4, 0.7, 1]) {
    const [toX, toY] = await pointOf(page, to, share);
    [x, y] = [x + part * (toX - x), y + part * (toY - y)];
    await pointer.move(Math.round(x), Math.round(y));
    await sleep(part < 1 ? 20 : 200);
  }
  await pointer.up();
}

const press = async (page, ...keys) => {
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.evaluate('painted()');
  }
};

async function tabTo(page, name) {
  for (let count = 0; count < 40; count++) {
    await press(page, 'Tab');
    if ((await page.evaluate('look()')).focus === name) return;
  }
  throw new Error(`Tab does not reach "${name}"`);
}

const clickOn = async (page, name) => {
  await page.locator(`button::-p-text(${name})`).click();
  await page.evaluate('painted()');
};

inEachBrowser('pivot', (show) => {
  it.each([
    ['a mouse', mouseOf, undefined],
    ['a finger', fingerOf, PHONE],
  ])('moves, reorders and removes fields and values with %s', async (_, pointerOf, device) => {
    const { page, run, look } = await show();
    if (device) await page.setViewport(device);
    await run('show("sales")');
    const move = async (...path) => {
      await drag(page, pointerOf(page), ...path);
      return look();
    };
    expect(await move(chip('cols', 'year'), zone('fields'))).toMatchObject({
      cols: '',
      table: 'North|70 / South|300 / Total|370',
      said: 'Year removed',
    });
    expect(await move(chip('fields', 'product'), zone('cols'))).toMatchObject({
      fields: 'Year,Orders',
      cols: 'Product',
      table: 'North|50|20|70 / South|200|100|300 / Total|250|120|370',
    });
    expect(await move(chip('rows', 'city'), chip('rows', 'region'), 0.1)).toMatchObject({
      rows: 'City,Region',
      said: 'City is in Rows, 1 of 2',
    });
    expect(await move(chip('fields', 'orders'), zone('values'))).toMatchObject({
      values: 'Revenue,Orders',
    });
    expect(await page.$$('.spanwise-popup, .spanwise-dragged')).toEqual([]);
    expect(await move(chip('fields', 'year'), zone('filters'))).toMatchObject({
      filters: 'Year: All',
    });
    expect(await page.$$('[role=dialog]')).toHaveLength(1);
  });

  it('leaves a chip where it was if its zone cannot take it', async () => {
    const { page, look } = await show('sales');
    const { focus, ...before } = await look();
    await drag(page, mouseOf(page), chip('values', 'revenue'), zone('rows'));
    await drag(page, mouseOf(page), chip('values', 'revenue'), zone('fields'));
    expect(await look()).toMatchObject(before);
  });

  it('is rearranged, filtered, opened and drilled into by keyboard alone', async () => {
    const { page, look } = await show('sales');
    await tabTo(page, 'Product');
    await press(page, 'Enter', 'ArrowDown', 'ArrowDown', 'Enter');
    expect(await look()).toMatchObject({ filters: 'Product: All', focus: 'Search' });
    await page.keyboard.type('des');
    await tabTo(page, 'Only these');
    await press(page, 'Enter', 'Escape');
    expect(await look()).toMatchObject({
      focus: 'Product: Desks',
      table: 'North||20|20 / South|100||100 / Total|100|20|120',
    });

    await tabTo(page, 'Swap rows and columns');
    await press(page, ' ');
    expect(await look()).toMatchObject({ rows: 'Year', said: 'Rows and columns swapped' });
    await tabTo(page, 'North');
    await press(page, 'Enter');
    expect(await look()).toMatchObject({
      focus: 'North',
      table: '2025|||100|100 / 2026|20|20||20 / Total|20|20|100|120',
    });

    await tabTo(page, 'Empty');
    await press(page, 'End', 'ArrowDown', 'Home', 'ArrowRight', 'Enter');
    expect(await page.$eval('dialog:modal', ({ ariaLabel }) => ariaLabel)).toBe(
      'Records of 2026, North',
    );
    await press(page, 'Escape');
    expect([await page.$('dialog'), (await look()).focus]).toEqual([null, '20']);
  });

  it('keeps the focus on a chip that its menu moves', async () => {
    const { page, look } = await show('sales');
    await tabTo(page, 'City');
    await press(page, 'Enter', 'Enter');
    expect(await look()).toMatchObject({
      cols: 'Year,City',
      focus: 'City',
      said: 'City is in Columns, 2 of 2',
    });
    await press(page, 'Enter', 'm', 'm', 'Enter');
    expect(await look()).toMatchObject({ cols: 'City,Year', focus: 'City' });
    await press(page, 'Enter', 'End', 'Enter');
    expect(await look()).toMatchObject({ fields: 'City,Product,Orders', focus: 'City' });
  });

  it.each([
    ['light', undefined],
    ['dark', PHONE],
  ])('passes axe, and keeps each popup in sight: %s', async (scheme, device) => {
    const { page, run } = await show();
    if (device) await page.setViewport(device);
    await run(`document.documentElement.style = 'color-scheme: ${scheme}; background: Canvas'`);
    await run('show("sales", { state: { filters: { year: { min: 2025 } }, open: ["region"] } })');
    const overflow = () => {
      const { clientWidth, clientHeight, scrollWidth } = document.documentElement;
      const { left, top, right, bottom } = document
        .querySelector('.spanwise-popup, dialog')
        .getBoundingClientRect();
      return Math.max(
        scrollWidth - clientWidth,
        -left,
        -top,
        right - clientWidth,
        bottom - clientHeight,
      );
    };
    expect(await axeFindings(page, 'main')).toEqual([]);
    for (const opener of [
      chip('rows', 'region'),
      chip('values', 'revenue'),
      chip('filters', 'year'),
      '.spanwise-export',
      'tfoot .spanwise-drill',
    ]) {
      await page.click(opener);
      await run('painted()');
      expect([await page.evaluate(overflow), await axeFindings(page, 'main')], opener).toEqual([
        0,
        [],
      ]);
      await press(page, 'Escape');
    }
  });

  it('collapses a long list of unused fields on a phone', async () => {
    const { page, run, look } = await show();
    await page.setViewport(PHONE);
    const fields = ['region', ...Array.from({ length: 30 }, (_, at) => `field${at}`)];
    await run(`show("sales", ${JSON.stringify({ fields })})`);
    expect(await run('region().getBoundingClientRect().bottom')).toBeLessThan(PHONE.height);
    await tabTo(page, 'Region');
    await press(page, 'Enter', 'End', 'Enter');
    expect((await look()).focus).toBe('Fields');
    await press(page, 'Enter', 'Tab');
    expect((await look()).focus).toBe('Region');
  });

  it('scrolls a large result on both axes, with each value under its own headers', async () => {
    const { page, run } = await show('large');
    const seen = [];
    for (const share of [0, 0.4, 0.9]) {
      await run(
        `region().scrollTo(${share} * region().scrollWidth, ${share} * region().scrollHeight)`,
      );
      for (const [y, x, value] of await run('painted().then(painted).then(probe)')) {
        expect(value).toBe(y * 1000 + x);
        seen.push(value);
      }
      expect((await page.$$('td')).length).toBeLessThan(3000);
    }
    expect(seen.at(-1)).toBeGreaterThan(900_100);

    await run('region().scrollTo(0, region().scrollHeight)');
    await clickOn(page, '"Show more (1,000 of 1,500)"');
    await run('region().scrollBy(0, 1000)');
    const [y, x, value] = (await run('painted().then(painted).then(probe)'))[2];
    expect([y > 1000, value]).toEqual([true, y * 1000 + x]);
  });

  it('loads a field with very many members into a filter and into the rows', async () => {
    const { page, run } = await show('large');
    await run('update({ fields: ["x", "place"], state: { rows: ["x"], cols: [] } })');
    await run('viewRef.current.update({ filters: { place: {} } })');
    await page.locator(chip('filters', 'place')).click();
    await page.locator('::-p-text("The first 1,000 of 180,000")').wait();
    await run('update({ sourceKey: 1 })');
    await run('update({ state: { rows: ["place"], cols: [] } })');
    await page.waitForSelector('table[aria-rowcount="1003"]:not([aria-busy=true])');
  });

  it('prints all rows with their headers and filters', async () => {
    const { page, run } = await show('large');
    await run('viewRef.current.update({ filters: { x: { max: 0 }, y: { max: 1100 } } })');
    await run(
      `window.print = () => (window.printed = document.querySelector('.spanwise-printout')), 0`,
    );
    await clickOn(page, 'Export');
    await clickOn(page, 'Print');
    await page.waitForFunction('window.printed');
    const textsOf = (selector) =>
      run(`Array.from(printed.querySelectorAll('${selector}'), (one) => one.textContent)`);
    const labels = Array.from({ length: 1101 }, (_, y) => `${y}`);
    expect(await textsOf('tbody th')).toEqual(labels);
    expect(await textsOf('button')).toEqual([]);
    expect((await textsOf('table')).at(-1)).toContain('Y: Up to 1100');
  });

  it('exports the rows that are not listed, too', async () => {
    const { page, run } = await show('large');
    await run('viewRef.current.update({ filters: { x: { max: 1 } } })');
    const download = async (format, at) => {
      await clickOn(page, 'Export');
      await clickOn(page, format);
      await page.waitForFunction(`downloads[${at}]`);
      return Buffer.from(await run(`downloads[${at}].bytes().then((bytes) => [...bytes])`));
    };
    const lines = `${await download('CSV', 0)}`.trim().split('\r\n');
    expect(lines.slice(-2)).toEqual([
      '1499,1499000,1499001,2998001',
      'Total,1124250000,1124251500,2248501500',
    ]);
    const { worksheets } = await new ExcelJS.Workbook().xlsx.load(await download('Excel', 1));
    const rows = worksheets[0].getSheetValues().map((row) => row.slice(1).join());
    expect(rows).toContain('1499,1499000,1499001,2998001');
    expect(rows.at(-1)).toContain('X: Up to 1');
  });
});
