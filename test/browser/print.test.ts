import { writeFileSync } from 'node:fs';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readStyles } from '../../.ci/styles.js';
import { BROWSERS, buildApp, folderOf } from '../support/apps';
import { axeFindings, serve } from '../support/browser';
import { countPixels, readPdf } from '../support/pdf';

const PAGE = `<title>Report</title><style>${readStyles()} body { font-family: sans-serif }</style>
  <main style="padding: 1rem"><div id="app"></div></main>`;
beforeAll(() => buildApp('print', PAGE));

const range = (count) => Array.from({ length: count }, (_, at) => at);
const matching = ({ words }, pattern) => words.filter(({ text }) => pattern.test(text));
const textsOf = (pages, pattern) =>
  pages.flatMap((page) => matching(page, pattern).map(({ text }) => text));
const series = (letter, count) => range(count).map((at) => `${letter}${at}`);
const VALUE = /^1\d{6}$/;
const placeOf = ({ text }) => [Math.floor(text / 1000) % 1000, text % 1000];
const isLevel = (one, other) => Math.abs(one.bottom - other.bottom) < 4;
const isAbove = (one, other) =>
  one.bottom < other.bottom && one.left < other.right && other.left < one.right;

function expectEachValueOnce(pages, rows, cols) {
  expect(textsOf(pages, VALUE).sort()).toEqual(
    range(rows).flatMap((y) => range(cols).map((x) => `${1_000_000 + 1000 * y + x}`)),
  );
}

/** Each value stands below its column's header, beside its row's, and after its groups' labels. */
function expectUnderHeaders(pages, { groups = true } = {}) {
  for (const page of pages) {
    const labels = [/^Region\d/, /^City\d/].map((pattern) =>
      matching(page, pattern).sort((a, b) => a.top - b.top),
    );
    const [cols, shops] = [matching(page, /^Col\d/), matching(page, /^Shop\d/)];
    const faults = matching(page, VALUE).filter((value) => {
      const [y, x] = placeOf(value);
      const [region, city] = labels.map((all) => all.findLast(({ top }) => top < value.bottom));
      return !(
        cols.find((col) => isAbove(col, value))?.text === `Col${x}` &&
        shops.find((shop) => isLevel(shop, value))?.text === `Shop${y}` &&
        page.text.includes(`Year${Math.floor(x / 12)}`) &&
        (!groups ||
          `${region?.text} ${city?.text}` ===
            `Region${Math.floor(y / 47)} City${Math.floor(y / 9)}`)
      );
    });
    expect(faults).toEqual([]);
  }
}

/** Nothing stands in the margins, and the pages of the PDF are those that were numbered. */
function expectFitted(pages, margin = 42) {
  pages.forEach(({ width, height, words, text }, index) => {
    expect(text).toContain(`Page ${index + 1} of ${pages.length}`);
    const outside = ({ left, top, right, bottom }) =>
      Math.min(left, top, width - right, height - bottom) < margin - 2;
    expect(words.filter(outside)).toEqual([]);
  });
}

describe.each(Object.keys(BROWSERS))('in %s', (name) => {
  let [browser, tab] = [null, null];
  beforeAll(async () => {
    browser = await puppeteer.launch(BROWSERS[name]());
    tab = await browser.newPage();
  });
  afterAll(() => browser.close());

  async function open(framework = 'preact') {
    await tab.goto(`${await serve(folderOf('print', framework))}/index.html`);
  }

  /** As a headless browser prints: without backgrounds, and on A4 unless the page has a size. */
  async function toPdf(options) {
    const pdf = Buffer.from(await tab.pdf({ format: 'A4', preferCSSPageSize: true, ...options }));
    if (process.env.PDF_FOLDER) {
      const test = expect.getState().currentTestName.replace(/\W+/g, '-');
      writeFileSync(`${process.env.PDF_FOLDER}/${test}.pdf`, pdf);
    }
    return pdf;
  }

  async function layOut(grid, options, framework) {
    await open(framework);
    const count = await tab.evaluate((...given) => window.layOut(...given), grid, options);
    const pages = readPdf(await toPdf());
    expect(pages).toHaveLength(count);
    return pages;
  }

  describe('layoutPages', () => {
    it.each([
      ['wide', 50, 22],
      ['bare', 50, 14],
      ['outline', 50, 14],
      ['rtl', 50, 14],
    ])('prints each value of the %s table once, under its headers', async (grid, rows, cols) => {
      const pages = await layOut(grid);
      expectEachValueOnce(pages, rows, cols);
      // Without the theme, a label stands in the middle of its rows.
      expectUnderHeaders(pages, { groups: grid !== 'bare' });
      expectFitted(pages);
      expect(textsOf(pages, /^Takings$/)).toHaveLength(pages.length);
      const sum = range(rows).reduce((total, y) => total + 1_000_000 + 1000 * y, 0);
      expect(textsOf(pages, new RegExp(`^${sum}$`))).toHaveLength(1);
      expect(pages[0].text).not.toContain('continued');
      expect(pages[1].text).toContain('continued');
      expect(textsOf(pages, /\(continue?$/)).toEqual([]);
      // The first page is full, or ends with a group not far from its foot.
      expect(Math.max(...matching(pages[0], VALUE).map(({ bottom }) => bottom))).toBeGreaterThan(
        600,
      );
    });

    it('takes the paper, its margins and the words, and starts a page with each group', async () => {
      const options = { paper: 'letter', landscape: true, margin: '1in', pagePerGroup: true };
      const pages = await layOut('long', { ...options, words: { continued: '(suite)' } });
      expect([pages[0].width, pages[0].height].map(Math.round)).toEqual([792, 612]);
      expectEachValueOnce(pages, 60, 3);
      expectUnderHeaders(pages);
      expectFitted(pages, 72);
      for (const page of pages) expect(matching(page, /^Region\d/)).toHaveLength(1);
      expect(pages[1].text).toContain('(suite)');
    });

    it('prints a transposed table', async () => {
      const pages = await layOut('turned');
      expectEachValueOnce(pages, 20, 50);
      expectFitted(pages);
      for (const page of pages) {
        for (const value of matching(page, VALUE)) {
          const [y, x] = placeOf(value);
          expect(matching(page, /^Col\d/).find((one) => isLevel(one, value)).text).toBe(`Col${x}`);
          expect(page.text).toContain(`Shop${y} `);
          expect(page.text).toContain(`City${Math.floor(y / 9)}`);
        }
      }
    });

    it('keeps uneven rows level across slices, details with records, and notes with marks', async () => {
      const pages = await layOut('uneven');
      expectEachValueOnce(pages, 40, 14);
      expectFitted(pages);
      const places = new Map();
      for (const page of pages) {
        for (const { text, top } of matching(page, /^Shop\d+$/)) {
          expect(Math.abs(top - (places.get(text) ?? top))).toBeLessThan(1);
          places.set(text, top);
        }
        for (const [, shop] of page.text.matchAll(/About (Shop\d+):/g))
          expect(matching(page, new RegExp(`^${shop}$`))).toHaveLength(1);
        expect(page.text).toMatch(/NoteOnCaption.*SourceNote/);
        expect(page.text.includes('NoteOnCol13')).toBe(/\bCol13/.test(page.text));
        expect(page.text.includes('NoteOnCity3')).toBe(/\bCity3/.test(page.text));
      }
      expect(textsOf(pages, /^d\d+x39$/)).toHaveLength(6);
      expect(await axeFindings(tab, '#app')).toEqual([]);
    });

    it('splits a row or a detail that is taller than a page between its lines', async () => {
      const pages = await layOut('tall', { paper: 'A5' });
      expectFitted(pages);
      for (const [letter, count] of Object.entries({ t: 1500, l: 90, d: 1200 })) {
        const found = textsOf(pages, new RegExp(`^${letter}\\d+$`));
        expect(found.sort()).toEqual(series(letter, count).sort());
      }
      for (const page of pages) {
        if (matching(page, /^t\d/).length) expect(page.text).toContain('Tall');
        if (matching(page, /^d\d/).length) expect(page.text).toContain('After');
        // Nothing was shrunk.
        for (const { top, bottom } of matching(page, /^[tld]\d/))
          expect(bottom - top).toBeGreaterThan(8);
      }
    });

    it('keeps the order, the markup and the numbering of a cell that runs over many pages', async () => {
      const pages = await layOut('nested', { paper: 'A5' });
      expectFitted(pages);
      const counts = { b: 900, p: 900, c: 150, o: 150, r: 150 };
      const inOrder = await tab.$$eval('#app td :is(b, p, pre, li, td)', (parts) =>
        parts.flatMap(({ localName, lastChild }) =>
          (lastChild?.data?.match(/\w+/g) ?? []).map((word) => [localName, word]),
        ),
      );
      const tags = { b: 'b', p: 'p', c: 'pre', o: 'li', r: 'td' };
      for (const [letter, count] of Object.entries(counts)) {
        const expected = series(letter, count);
        expect(inOrder.filter(([tag]) => tag === tags[letter]).map(([, word]) => word)).toEqual(
          expected,
        );
        expect(textsOf(pages, new RegExp(`^${letter}\\d+$`)).sort()).toEqual(expected.sort());
      }
      const numbered = pages.flatMap((page) =>
        matching(page, /^o\d/).map(
          (item) => matching(page, /^\d+\.$/).find((mark) => isLevel(mark, item))?.text,
        ),
      );
      expect(numbered).toEqual(range(150).map((at) => `${at + 1}.`));
      expect(textsOf(pages, /^\d+\.$/).slice(150)).toEqual(range(80).map((at) => `${80 - at}.`));
    });

    it('wraps or shrinks what is wider than a page', async () => {
      const pages = await layOut('broad');
      expectFitted(pages);
      expect(textsOf(pages, /^A?x+Z?$/).join('')).toBe(`A${'x'.repeat(300)}Z`);
      expect(textsOf(pages, /^n\d+$/)).toEqual(series('n', 60));
      const sizes = pages.flatMap((page) =>
        matching(page, /^n\d+$/).map(({ top, bottom }) => bottom - top),
      );
      expect(Math.min(...sizes)).toBeGreaterThan(5);
      expect(textsOf(pages, /^(Top|Bottom)$/)).toEqual(['Top', 'Bottom']);
    });

    it('gives a table without rows one page', async () => {
      expect((await layOut('empty')).map(({ text }) => text)).toEqual(['A B Nothing Page 1 of 1']);
    });

    it.each(['preact', 'react'])('measures and prints the elements of %s', async (framework) => {
      const pages = await layOut('elements', {}, framework);
      expect(pages.length).toBeGreaterThan(1);
      expectEachValueOnce(pages, 30, 1);
      expectFitted(pages);
      expect(textsOf(pages, /^Badges$/)).toHaveLength(pages.length);
    });

    it('lets the later of two calls win, also in a scaled preview, and refuses what it cannot do', async () => {
      await open();
      const results = await tab.evaluate(async () => {
        const { style } = document.querySelector('#app');
        const codeOf = (...given) => window.layOut(...given).catch(({ code }) => code);
        const alone = await window.layOut('long');
        style.scale = '0.5';
        const counts = await Promise.all([window.layOut('wide'), window.layOut('long')]);
        const shown = document.querySelectorAll('.spanwise-page').length;
        const codes = [];
        for (const options of [{ paper: 'A11' }, { margin: '2em' }, { margin: 200 }, { papr: 1 }])
          codes.push(await codeOf('long', options));
        codes.push(await codeOf('elements', { renderNode: undefined }));
        style.display = 'none';
        return { alone, counts, shown, codes: [...codes, await codeOf('long')] };
      });
      expect([...results.counts, results.shown]).toEqual([0, results.alone, results.alone]);
      expect(results.codes).toEqual([
        ...new Array(4).fill('invalid-option'),
        ...new Array(2).fill('invalid-value'),
      ]);
    });
  });

  it('printTable opens the dialog on its pages alone, and then clears up', async () => {
    await open();
    const dialogs = await tab.evaluate(async () => {
      let count = 0;
      // A headless browser has no dialog. The PDF below is what the dialog would show.
      window.print = () => count++;
      document.querySelector('#app').textContent = 'TheApp';
      await window.printTable('long');
      const page = document.querySelector('.spanwise-page');
      return [count, page.checkVisibility({ visibilityProperty: true })];
    });
    expect(dialogs).toEqual([1, false]);
    const pages = readPdf(await toPdf());
    expectEachValueOnce(pages, 60, 3);
    expectFitted(pages);
    expect(textsOf(pages, /TheApp/)).toEqual([]);
    await tab.waitForFunction(() => !document.querySelector('.spanwise-page'), { timeout: 5000 });
  });

  describe("the browser's own print", () => {
    async function print(table) {
      await open();
      await tab.evaluate((given) => window.show(given), table);
      return toPdf({ margin: { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' } });
    }

    it.each(['grouped', 'controls', 'outline'])(
      'starts the %s table on the first page, and repeats its head',
      async (table) => {
        const pages = readPdf(await print(table));
        expect(matching(pages[0], VALUE).length).toBeGreaterThan(30);
        expectEachValueOnce(pages, 60, 3);
        expectUnderHeaders(pages, { groups: false });
        // Each city is short enough to stay with its label.
        for (const page of name === 'Chromium' && table !== 'outline' ? pages : []) {
          for (const [y] of matching(page, VALUE).map(placeOf))
            expect(page.text).toContain(`City${Math.floor(y / 9)}`);
        }
        expect(textsOf(pages, /^Everything$/)).toHaveLength(1);
        expect(textsOf(pages, /^Filter/)).toEqual([]);
      },
    );

    it('leaves out filters and check boxes', async () => {
      await print('controls');
      const countShown = () =>
        [...document.querySelectorAll('input')].filter((input) => input.checkVisibility()).length;
      expect(await tab.evaluate(countShown)).toBeGreaterThan(60);
      // Firefox cannot be told to emulate print, so the rules for print are put on the screen.
      await tab.addStyleTag({ content: readStyles().replaceAll('@media print', '@media all') });
      expect(await tab.evaluate(countShown)).toBe(0);
    });

    it('prints all 22 columns of a wide table', async () => {
      const pages = readPdf(await print('wide'));
      expectEachValueOnce(pages, 20, 22);
      expectUnderHeaders(pages, { groups: false });
    });

    it('keeps the colours of heat maps and data bars', async () => {
      const pdf = await print('colours');
      expect(countPixels(pdf, (r, g, b) => r > 240 && g + b < 30)).toBeGreaterThan(500);
      expect(countPixels(pdf, (r, g, b) => b > 240 && r + g < 30)).toBeGreaterThan(500);
    });
  });
});
