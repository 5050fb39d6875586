import { writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { readStyles } from '../../.ci/styles.js';
import { BROWSERS, buildApp, FRAMEWORKS, folderOf } from '../support/apps';
import { axeFindings, serve } from '../support/browser';
import { readPdf } from '../support/pdf';

const PAGE = `<title>Report</title><style>${readStyles()} body { font-family: sans-serif }</style>
  <main style="padding-block-end: 400px"><div id="app"></div></main>`;
beforeAll(() => buildApp('paper', PAGE));

const valuesOf = (start, end, cols = 6) =>
  Array.from(
    { length: cols * (end - start) },
    (_, at) => `${1_000_000 + 1000 * (start + Math.floor(at / cols)) + (at % cols)}`,
  );
const valuesIn = (text) => text.match(/\b1\d{6}\b/g).sort();

const SIDEBAR =
  '<nav style="flex: 0 0 200px; overflow: auto"><p style="height: 900px">Menu</p></nav>';
/** Layouts of apps, in which the table takes the place of the `<slot>`. */
const SHELLS = {
  scrolling: '<div style="height: 100vh; overflow: auto"><slot></slot></div>',
  flex: `<div style="height: 100vh; width: 100vw; overflow: hidden; display: flex; flex-direction: column">
    <header>Top</header>
    <div style="flex: 1 1 0px; min-height: 0; display: flex">${SIDEBAR}<div style="flex: 1; overflow: auto"><slot></slot></div></div>
    <footer>Bottom</footer></div>`,
  grid: `<div style="position: fixed; inset: 0; display: grid; grid-template: 40px calc(100vh - 80px) 40px / 100%">
    <header>Top</header><div style="overflow-y: scroll; contain: strict"><slot></slot></div><footer>Bottom</footer></div>`,
  dialog: `<div style="position: fixed; top: 50%; left: 50%; transform: translate(-50%, -50%); width: 90%; max-height: 80vh; overflow: auto"><slot></slot></div>`,
};

describe.each(Object.keys(BROWSERS))('in %s', (name) => {
  let [browser, tab] = [null, null];
  beforeAll(async () => {
    browser = await puppeteer.launch(BROWSERS[name]());
    tab = await browser.newPage();
  });
  afterAll(() => browser.close());
  afterEach(async () => expect(await tab.evaluate(() => window.problems)).toEqual([]));

  const frames = () =>
    tab.evaluate(async () => {
      for (let left = 3; left--; ) await new Promise(requestAnimationFrame);
    });

  async function show(framework, props, style = '', shell = '<slot></slot>') {
    await tab.goto(`${await serve(folderOf('paper', framework))}/index.html`);
    await tab.evaluate((html) => {
      const app = document.querySelector('#app');
      document.querySelector('main').innerHTML = html;
      document.querySelector('slot').replaceWith(app);
    }, shell);
    await tab.$eval('#app', (app, text) => app.setAttribute('style', text), style);
    await tab.evaluate((given) => window.show(given), props);
    await frames();
  }

  /** All that a reader would notice to have changed. */
  const readPlace = () =>
    tab.evaluate(() => {
      const region = document.querySelector('.spanwise-scroll');
      const { top, left } = region?.getBoundingClientRect() ?? {};
      return {
        text: region
          ? document.elementFromPoint(left + 30, top + 150).textContent
          : document.querySelector('#app').textContent,
        focus: document.querySelector(':focus')?.outerHTML.slice(0, 300),
        scroll: [scrollY, region?.scrollTop],
        around: Array.from(
          document.querySelectorAll(':not(table *, .spanwise-scroll, .spanwise-scroll *)'),
          (one) =>
            [
              one.scrollTop,
              [...one.style].sort().map((name) => one.style.getPropertyValue(name)),
            ].join(),
        ),
        hasRef: window.table.current === document.querySelector('table'),
      };
    });

  /** The text of each page. The table must be as it was afterwards. */
  async function print(onEachPage = 'Col5', paper = { format: 'A4' }) {
    await frames();
    const before = await readPlace();
    const pdf = Buffer.from(await tab.pdf(paper));
    if (process.env.PDF_FOLDER) {
      const test = expect.getState().currentTestName.replace(/\W+/g, '-');
      writeFileSync(`${process.env.PDF_FOLDER}/${test}.pdf`, pdf);
    }
    await frames();
    expect(await readPlace()).toEqual({ ...before, hasRef: true });
    const pages = readPdf(pdf).map(({ text }) => text);
    for (const text of pages.filter(Boolean)) expect(text).toContain(onEachPage);
    return pages;
  }

  describe.each(FRAMEWORKS)('with %s', (framework) => {
    it('prints all rows and columns of a narrow, paged table', async () => {
      const props = { rows: 70, pageSize: 20, groupBy: 'city', foldable: true, sortable: true };
      await show(framework, { ...props, defaultState: { page: 1 } }, 'width: 390px');
      await tab.addStyleTag({ content: '@media print { #app { width: auto !important } }' });
      // This group began on the page before, so on paper its button is in another row.
      await tab.focus('tbody .spanwise-fold');
      await tab.evaluate(() => scrollTo(0, 333));
      const pages = await print();
      expect(valuesIn(pages.join(' '))).toEqual(valuesOf(0, 70));
      expect(pages.join(' ')).not.toMatch(/Page|Rows|More/);
    });

    it('has rendered before a script that prints goes on', async () => {
      await show(framework, { rows: 50, pageSize: 5 });
      const counts = await tab.evaluate(() =>
        ['beforeprint', 'afterprint'].map((type) => {
          dispatchEvent(new Event(type));
          return document.querySelectorAll('tbody tr').length;
        }),
      );
      expect(counts).toEqual([50, 5]);
    });

    it('prints a virtual table from the rows in sight on, and says which', async () => {
      await show(framework, {
        rows: 900,
        virtual: true,
        height: 300,
        printLimit: 40,
        selectable: true,
      });
      await tab.$eval('.spanwise-scroll', (region) => region.scrollTo(0, 9000));
      await frames();
      const first = await tab.evaluate(() => {
        const { top, left } = document.querySelector('.spanwise-scroll').getBoundingClientRect();
        const row = document.elementFromPoint(left + 30, top + 1).closest('tr');
        row.nextSibling.nextSibling.querySelector('input').focus({ preventScroll: true });
        return Number(row.cells[1].textContent.slice(4));
      });
      const text = (await print()).join(' ');
      expect(first).toBeGreaterThan(100);
      expect(text).toContain(`Rows ${first + 1} to ${first + 40} of 900`);
      expect(valuesIn(text)).toEqual(valuesOf(first, first + 40));
    });

    it('fits each width before it is painted, and then rests', async () => {
      await show(framework, { rows: 3, scroll: true });
      const sweep = async (widths) => {
        const [app, seen] = [document.querySelector('#app'), []];
        for (const width of widths) {
          await new Promise(requestAnimationFrame);
          app.style.width = `${width}px`;
          // An observer that is made last is called last, just before the paint.
          const painted = await new Promise((done) => {
            const observer = new ResizeObserver(() => {
              observer.disconnect();
              done([app.querySelector('table').offsetWidth, app.querySelector('table').innerHTML]);
            });
            observer.observe(document.querySelector('head'));
            observer.observe(document.body);
          });
          for (let left = 3; left--; ) await new Promise(requestAnimationFrame);
          const cols = app.querySelector('tbody tr').cells.length;
          seen.push({
            cols,
            fits: painted[0] <= width,
            rests: painted[1] === app.querySelector('table').innerHTML,
            text: Array.from(app.querySelectorAll('td, dd'), (one) => one.textContent)
              .filter((text) => /^\d+$/.test(text))
              .join(' '),
          });
        }
        return seen;
      };
      const seen = await tab.evaluate(sweep, [750, 480, 300, 120, 300, 480, 750]);
      const counts = seen.map(({ cols }) => cols);
      expect([counts, counts[0], counts[3], new Set(counts).size]).toEqual([
        counts.toReversed(),
        7,
        1,
        4,
      ]);
      for (const { fits, rests, text } of seen)
        expect([fits, rests, valuesIn(text)]).toEqual([true, true, valuesOf(0, 3)]);
    });
  });

  it.each(Object.keys(SHELLS))('prints all rows within a %s shell', async (shell) => {
    await show('react', { rows: 200 }, '', SHELLS[shell]);
    await tab.$$eval('main *', (all) => {
      for (const one of all) one.scrollTop = 150;
    });
    const pages = await print('');
    expect(valuesIn(pages.join(' '))).toEqual(valuesOf(0, 200));
    if (SHELLS[shell].includes('Bottom'))
      expect(pages.findLast(Boolean)).toMatch(/1199005.*Bottom/);
  });

  it('leaves a table in a collapsed panel off the paper', async () => {
    await show(
      'preact',
      { rows: 9 },
      '',
      'Closed<div style="height: 0; overflow: hidden"><slot></slot></div>',
    );
    expect((await print('')).join(' ').trim()).toBe('Closed');
  });

  it.each([
    ['with the theme', 24, 'scrolling', {}],
    ['beside a sidebar', 12, 'flex', {}],
    ['without the theme', 24, 'scrolling', { className: undefined, cellPadding: 8 }],
    ['in a scroll region', 24, 'scrolling', { scroll: true, sticky: true, pageSize: 5 }],
  ])('shrinks a wide table to the paper %s', async (_, wide, shell, props) => {
    await show('preact', { rows: 12, wide, ...props }, '', SHELLS[shell]);
    const text = (await print('')).join(' ');
    expect([valuesIn(text), text.includes('Columns')]).toEqual([valuesOf(0, 12, wide), false]);
  });

  it.each(FRAMEWORKS)(
    'prints a very wide table in slices with its row headers, in %s',
    async (framework) => {
      const props = { rows: 12, wide: 96, groupBy: 'city', selectable: true, pageSize: 5 };
      await show(framework, props, '', SHELLS.scrolling);
      await tab.focus('tbody input');
      const text = (await print('')).join(' ');
      expect(valuesIn(text)).toEqual(valuesOf(0, 12, 96));
      const slices = text.split(/(?=Columns \d+ to)/);
      expect(slices.length).toBeGreaterThan(5);
      for (const slice of slices) {
        const [first, last] = /(\d+) to (\d+) of 96/.exec(slice).slice(1).map(Number);
        const expected = valuesOf(0, 12, 96).filter(
          (value) => value % 1000 >= first - 1 && value % 1000 < last,
        );
        expect([valuesIn(slice), new Set(slice.match(/Shop\d+|City\d/g)).size]).toEqual([
          expected,
          14,
        ]);
      }
    },
  );

  it.each([12, 48])('keeps a table of %i columns clear of the card beside it', async (wide) => {
    const card = (content) => `<div style="overflow: hidden">${content}</div>`;
    const cards = `<div style="display: grid; grid-template-columns: 1fr 1fr">${card('<slot></slot>')}${card('Beside')}</div>`;
    await show('preact', { rows: 3, wide }, '', cards);
    const words = readPdf(Buffer.from(await tab.pdf({ format: 'A4' }))).flatMap(
      (page) => page.words,
    );
    const values = words.filter(({ text }) => /^1\d{6}$/.test(text));
    expect(values.map(({ text }) => text).sort()).toEqual(valuesOf(0, 3, wide));
    expect(Math.max(...values.map(({ right }) => right))).toBeLessThan(
      words.find(({ text }) => text === 'Beside').left,
    );
  });

  it.each([24, 48])(
    'fits %i columns to small paper, beside a sidebar that only paper has',
    async (wide) => {
      await show('react', { rows: 3, wide }, '', SHELLS.flex);
      await tab.addStyleTag({ content: '@media screen { nav { display: none } }' });
      const margin = { left: '10mm', right: '10mm' };
      const text = (await print('', { format: 'A5', margin })).join(' ');
      expect(valuesIn(text)).toEqual(valuesOf(0, 3, wide));
    },
  );

  it('keeps what the reader has entered in a very wide table, and what the app restyles', async () => {
    await show('preact', { rows: 3, wide: 48 }, '', SHELLS.scrolling);
    const during = await tab.evaluate(() => {
      const shell = document.querySelector('main > div');
      document.querySelector('tbody td:last-child').appendChild(document.createElement('input'));
      shell.style.color = 'red';
      dispatchEvent(new Event('beforeprint'));
      const tables = document.querySelectorAll('table').length;
      shell.style.color = '';
      dispatchEvent(new Event('afterprint'));
      return [tables, shell.style.cssText];
    });
    expect(during).toEqual([1, 'height: 100vh; overflow: auto;']);
  });

  it("says which rows a server's page and a limit leave", async () => {
    await show('react', { rows: 10, start: 20, rowCount: 5000, pageSize: 10, state: { page: 2 } });
    expect((await print())[0]).toContain('Rows 21 to 30 of 5,000');
    await tab.evaluate(() => window.show({ rows: 99, pageSize: 10, printLimit: 25 }));
    await tab.focus('.spanwise-pager button');
    const text = (await print()).join(' ');
    expect([text.match(/Rows.*?of \d+/)[0], valuesIn(text)]).toEqual([
      'Rows 1 to 25 of 99',
      valuesOf(0, 25),
    ]);
  });

  it('prints the rows that a source has sent, and says which', async () => {
    await show('react', { rows: 990, served: true, pageSize: 10, defaultState: { page: 2 } });
    await tab.waitForSelector('::-p-text(Shop20)');
    expect((await print())[0]).toContain('Rows 21 to 30 of 990');
    await show('preact', { rows: 990, served: true, virtual: true, height: 300 });
    await tab.waitForSelector('::-p-text(Shop0)');
    const text = (await print()).join(' ');
    const last = Number(/Rows 1 to (\d+) of 990/.exec(text)[1]);
    expect([valuesIn(text), text.includes('Loading')]).toEqual([valuesOf(0, last), false]);
  });

  it.each(['display: flex', 'display: grid; justify-content: start'])(
    'brings columns back in a parent that fits its content: %s',
    async (style) => {
      await show('preact', { rows: 3, expandable: true }, `${style}; width: 300px`);
      const count = () => tab.$eval('tbody tr', (row) => row.cells.length);
      expect(await count()).toBeLessThan(5);
      await tab.$eval('#app', (app) => app.style.removeProperty('width'));
      await frames();
      expect(await count()).toBe(8);
    },
  );

  it.runIf(name === 'Chromium')('is an accessible table when narrow', async () => {
    const props = { rows: 12, groupBy: 'city', sortable: true, selectable: true, expandable: true };
    await show('preact', props, 'width: 390px');
    await tab.click('.spanwise-more summary');
    await tab.click('.spanwise-lead .spanwise-fold');
    expect(await tab.$eval('.spanwise-moved', (row) => row.textContent)).toContain(
      'Year1 / Col51000005',
    );
    expect(await axeFindings(tab, '#app')).toEqual([]);
  });
});
