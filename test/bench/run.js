// Usage: npm run bench [-- --short] [-- part…]. The parts are the members of `parts`.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { readStyles } from '../../.ci/styles.js';
import { launch } from '../support/chromium.js';
import { compile, compileWithDrivers } from './compile.js';
import { checkEqual } from './measure.js';
import {
  bundle,
  CEILING,
  PIVOT_CEILING,
  TABLE_AND_MARKERS,
  TANSTACK,
  tablesOf,
  weigh,
  weighPivotTable,
} from './size.js';

const FRAMEWORKS = ['preact', 'react'];
const asked = process.argv.slice(2).filter((word) => word !== '--short');

/** For use while tuning: fewer parts, sizes and processes, so its figures are rougher. */
const SHORT = process.argv.includes('--short');
const SHORT_PARTS = ['server', 'wrappers', 'pivot', 'browser', 'cold', 'scroll', 'rows', 'size'];
const WORKLOADS = FRAMEWORKS.flatMap((name) =>
  (SHORT ? [1000] : [1000, 10_000]).map((rows) => [name, rows]),
);

/** Evaluates `call` on the exports of a bundle, in a process of its own. */
function inNode(file, call, ...flags) {
  const script = `const b = require(${JSON.stringify(file)}); Promise.resolve(${call}).then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', ...flags, '-e', script], { encoding: 'utf8' }),
  );
}

// The engine tunes its heap differently from one process to the next.
const inProcesses = (file, call) => Array.from({ length: SHORT ? 1 : 5 }, () => inNode(file, call));

const verdictOf = (figure, limit) =>
  limit === undefined ? '' : `${limit} ${figure <= limit ? 'met' : 'MISSED'}`;

function report(what, own, baseline, limit, unit = 'ms', range = '') {
  const ratio = own / baseline;
  const verdict = verdictOf(ratio, limit);
  console.log(
    `| ${what} | ${own.toFixed(1)} / ${baseline.toFixed(1)} ${unit} | ${ratio.toFixed(2)}${range} | ${verdict} |`,
  );
}

/** Reports the process with the median ratio, and the least and the most of them all. */
function reportMedian(what, runs, own, baseline, limit) {
  const ratio = (times) => times[own] / times[baseline];
  const sorted = runs.toSorted((a, b) => ratio(a) - ratio(b));
  const middle = sorted[sorted.length >> 1];
  const range = ` (${ratio(sorted[0]).toFixed(2)}–${ratio(sorted.at(-1)).toFixed(2)})`;
  report(what, middle[own], middle[baseline], limit, 'ms', range);
}

const serverBundle = (framework) =>
  compile(
    'server',
    `export * from './server.jsx'; ${framework === 'react' ? "export * from './react-peers.jsx'; export * from './calculations.js';" : ''}`,
    framework,
    'node',
  );
const scalingBundle = () => compile('scaling', "export * from './scaling.js';", 'preact', 'node');

/** Evaluates `call` in a page with one of the React benchmarks. */
async function inChromium(name, call) {
  const browser = await launch(['--js-flags=--expose-gc']);
  const tab = await browser.newPage();
  await tab.addScriptTag({
    path: await compile(name, `import './${name}.jsx';`, 'react', 'browser'),
  });
  const result = await tab.evaluate(call);
  await browser.close();
  return result;
}

const parts = {
  async server() {
    for (const [framework, rows] of WORKLOADS) {
      const file = await serverBundle(framework);
      const runs = inProcesses(file, `b.timeServer(${rows}, 7)`);
      const row = (what, ...rest) => reportMedian(`${what}, ${rows} rows`, runs, ...rest);
      if (framework === 'preact') row('toHtml(fromRecords)', 'toHtml', 'concatenate', 2);
      row(`${framework}: Table data`, 'data', 'byHand', 1.2);
      row(
        `${framework}: a Cell for each cell`,
        'cells',
        'byHand',
        framework === 'react' ? 1.9 : 1.6,
      );
      row(`${framework}: toHtml(collect)`, 'collect', 'byHand', 1);
      row(`${framework}: the baseline against itself`, 'again', 'byHand');
    }
  },

  async dressed() {
    for (const [framework, rows] of WORKLOADS) {
      const runs = inProcesses(await serverBundle(framework), `b.timePair('dressed', ${rows}, 5)`);
      reportMedian(`${framework}: Table data, dressed, ${rows} rows`, runs, 'data', 'byHand');
    }
  },

  async wrappers() {
    for (const framework of FRAMEWORKS) {
      const runs = inProcesses(await serverBundle(framework), "b.timePair('wrappers', 1000, 7)");
      reportMedian(`${framework}: rows as wrappers, 1000 rows`, runs, 'data', 'byHand', 1.5);
    }
  },

  // Apart from our own cases, which would otherwise pay for the peers' long-lived garbage.
  async peers() {
    for (const [framework, rows] of WORKLOADS) {
      const { byHand, ...peers } = inNode(
        await serverBundle(framework),
        `b.timePeers(${rows}, 5, b.peers)`,
      );
      for (const name in peers) report(`${framework}: ${name}, ${rows} rows`, peers[name], byHand);
    }
  },

  async pivot() {
    const runs = inProcesses(await serverBundle('react'), 'b.timePivot(15)');
    reportMedian('pivot, against react-pivottable', runs, 'pivot', 'peer', 0.2);
    const calculated = inProcesses(await serverBundle('react'), 'b.timeCalculations(15)');
    for (const [what, ours, baseline] of [
      ['only the last shown, against the pivot without them', 'lastShown', 'without'],
      ['only a percentage shown, against sums in that format', 'ratioShown', 'formatted'],
      ['all shown, against as many columns of sums', 'allShown', 'sums'],
      ['all shown, against the pivot without them', 'allShown', 'without'],
    ]) {
      reportMedian(`three calculated values, ${what}`, calculated, ours, baseline, 1.15);
    }
  },

  async pivotTable() {
    const path = await compile(
      'pivot-table',
      "import './pivot-table.jsx';",
      'react',
      'browser',
      'esm',
    );
    const browser = await launch(['--js-flags=--expose-gc']);
    const tab = await browser.newPage();
    // Perspective starts its worker only in a page with an origin. Nothing leaves the browser.
    await tab.route('**', (route) =>
      route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }),
    );
    await tab.goto('http://127.0.0.1/');
    await tab.addScriptTag({ path, type: 'module' });
    await tab.waitForFunction('globalThis.timePivotTable');
    const { first, later, longestTask } = await tab.evaluate(
      `timePivotTable(9, ${JSON.stringify(readStyles())})`,
    );
    await browser.close();
    report("a PivotTable's first view, against Perspective", first.ours, first.perspective, 0.05);
    for (const [what, own] of [
      ['a rearrangement', later.rearrange],
      ["a rearrangement with a field's first use", later.newField],
    ]) {
      report(`${what}, against a new view in Perspective`, own, later.perspective, 0.05);
      report(`${what}, against a fresh pivot()`, own, later.fresh, 0.5);
      report(`${what}, against a loop over typed arrays`, own, later.loop);
    }
    report(
      'a field of 100,000 members, against that fresh pivot()',
      later.manyMembers,
      later.fresh,
    );
    report('the longest task meanwhile, against that fresh pivot()', longestTask, later.fresh);
  },

  async schedule() {
    const file = await compile('schedule', "export * from './schedule.js';", 'preact', 'node');
    const runs = inProcesses(file, 'b.timeSchedule(15)');
    reportMedian('a schedule of 10,000 events, against 1,000', runs, 'many', 'few', 12);
    reportMedian('that schedule, against hand-placed cells', runs, 'many', 'byHand', 2);
  },

  database() {
    const script = fileURLToPath(new URL('database.js', import.meta.url));
    const ask = (flags, ...words) =>
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', ...flags, script, ...words]));
    const { sum, sumByHand, cellsByHand, mean, meanByHand } = ask([], 'time');
    report('sums of 10,000,000 records in DuckDB, against a ROLLUP', sum, sumByHand, 1.25);
    report('their means, against a ROLLUP', mean, meanByHand, 1.25);
    report('the sums, against a GROUP BY without totals', sum, cellsByHand);
    const views = ask([], 'views');
    report("a PivotTable's closed view, against a ROLLUP", views.closed, views.closedByHand, 1.25);
    report('its open view, against a ROLLUP', views.open, views.openByHand, 1.25);
    const { selected, selectedByHand } = ask([], 'keys', '1000000');
    report('10,000 selected keys in DuckDB, against a join', selected, selectedByHand);
    const young = ['--min-semi-space-size=256', '--max-semi-space-size=256'];
    const [few, many] = ['1000000', '10000000'].map((records) => ask(young, 'heap', records));
    report('the heap that a report allocates, for ten times the records', many, few, 1.1, 'MB');
  },

  async postgres() {
    const script = await compileWithDrivers('postgres');
    const results = JSON.parse(execFileSync(process.execPath, ['--expose-gc', script]));
    for (const { what, own, baseline } of results) {
      // The target is twice the hand-written statement, plus 2 ms.
      const limit = what.endsWith('call') ? undefined : +(2 + 2 / baseline).toFixed(2);
      report(`1,000,000 records in PostgreSQL, ${what}`, own, baseline, limit);
    }
  },

  async browser() {
    const browser = await launch(['--js-flags=--expose-gc']);
    for (const framework of FRAMEWORKS) {
      const tab = await browser.newPage();
      await tab.addScriptTag({
        path: await compile('browser', "import './browser.jsx';", framework, 'browser'),
      });
      const { page, replace, wrappers, ...updates } = await tab.evaluate(() =>
        globalThis.timeBrowser(31),
      );
      for (const [name, { data, byHand }] of Object.entries(updates)) {
        report(`${framework} in Chromium: ${name}`, data, byHand, 1.3);
      }
      report(`${framework} in Chromium: mount wrappers`, wrappers.data, wrappers.byHand, 1.3);
      report(`${framework} in Chromium: change every row`, replace.data, replace.byHand);
      report(
        `${framework} in Chromium: ten pages of 100,000 against 1,000`,
        page.many,
        page.few,
        2,
      );
      await tab.close();
    }
    await browser.close();
  },

  async live() {
    const times = await inChromium('live', 'timeLive(9)');
    const limits = { mount: 0.25, numbers: 0.3, text: 0.5, letter: 0.6, digit: 0.6 };
    for (const [name, { ours, tanStack, plain }] of Object.entries(times)) {
      report(`100,000 records against TanStack Table: ${name}`, ours, tanStack, limits[name]);
      if (plain) report(`a plain sort against TanStack Table: ${name}`, plain, tanStack);
    }
  },

  async cold() {
    const path = await compile('cold', "import './cold.jsx';", 'react', 'browser');
    const browser = await launch();
    const once = async (table, action) => {
      // A context of its own shares no compiled code with the page before.
      const tab = await browser.newPage();
      await tab.addScriptTag({ path });
      const result = await tab.evaluate(
        ([one, what]) => globalThis.timeCold(one, what),
        [table, action],
      );
      await tab.close();
      return result;
    };
    const limits = { mount: 0.3, numbers: 0.35, text: 0.55, letter: 0.35, digit: 0.35 };
    const runs = Object.fromEntries(Object.keys(limits).map((name) => [name, []]));
    for (let round = 0; round < (SHORT ? 3 : 7); round++) {
      for (const action of Object.keys(limits).slice(1)) {
        const order = round % 2 ? ['ours', 'tanStack'] : ['tanStack', 'ours'];
        const results = {};
        for (const table of order) results[table] = await once(table, action);
        const { ours, tanStack } = results;
        checkEqual('The first page', ours.shown, tanStack.shown);
        runs.mount.push({ ours: ours.mount, tanStack: tanStack.mount });
        runs[action].push({ ours: ours.action, tanStack: tanStack.action });
      }
    }
    await browser.close();
    for (const [name, limit] of Object.entries(limits)) {
      reportMedian(
        `on a cold page, against TanStack Table: ${name}`,
        runs[name],
        'ours',
        'tanStack',
        limit,
      );
    }
  },

  async scroll() {
    const { many, few, flat, byHand } = await inChromium('scroll', 'timeScroll(15)');
    report('a scroll step among 1,000,000 grouped rows, against 1,000', many, few, 1.5);
    report('a scroll step, against hand-written rows on TanStack Virtual', flat, byHand, 1.3);
  },

  async wide() {
    const runs = [];
    while (runs.length < 3) runs.push(await inChromium('wide', 'timeWide(9)'));
    const row = (what, ...rest) =>
      reportMedian(`among 2,000 columns, a step ${what}`, runs, ...rest);
    row('down, against 20', 'downMany', 'downFew', 1.5);
    row('sideways, against 20 with virtualCols', 'acrossMany', 'acrossFew', 1.5);
    row('sideways, against 20 that are all rendered', 'acrossMany', 'acrossWhole');
  },

  async print() {
    const call = `timePrint(1, ${JSON.stringify(readStyles())})`;
    const { few, mount, pages, tall, taller } = await inChromium('print', call);
    report('layoutPages of 10,000 rows, against mounting them', pages, mount, 3);
    report('layoutPages of 10,000 rows, against 1,000', pages, few, 12);
    report('layoutPages of one cell of 50,000 words, against 5,000', taller, tall, 12);
  },

  async rows() {
    const file = await scalingBundle();
    reportMedian(
      'toHtmlRows among 1,000,000, against 1,000',
      inProcesses(file, 'b.timeRows(15)'),
      'many',
      'few',
      2,
    );
    reportMedian(
      'an outline, against spanning labels',
      inProcesses(file, 'b.timeOutline(7)'),
      'outline',
      'spanning',
      1.3,
    );
    reportMedian(
      'transposing one page of 100,000 records, against sorting them',
      inProcesses(file, 'b.timeTranspose(7)'),
      'transpose',
      'sort',
      1,
    );
  },

  async scaling() {
    const file = await scalingBundle();
    for (const shape of inNode(file, 'Object.keys(b.SHAPES)')) {
      const runs = inProcesses(file, `b.timeShape('${shape}', 10000, 3)`);
      reportMedian(`ten times the rows, time: ${shape}`, runs, 'many', 'few', 12);
      const [small, large] = [10_000, 100_000].map(
        (rows) => inNode(file, `b.peakHeap('${shape}', ${rows})`) / 1e6,
      );
      report(`ten times the rows, memory: ${shape}`, large, small, 12, 'MB');
    }
  },

  async stream() {
    const bytes = inNode(
      await scalingBundle(),
      'b.streamRows(1e6)',
      '--max-old-space-size=48',
      '--max-semi-space-size=4',
    );
    console.log(
      `| a million rows streamed in a heap of 60 MB | ${(bytes / 1e6).toFixed(0)} MB of HTML | | met |`,
    );
  },

  async size() {
    const row = (what, bytes, limit) =>
      console.log(
        `| ${what} | ${(bytes / 1000).toFixed(1)} kB | | ${verdictOf(bytes / 1000, limit && limit / 1000)} |`,
      );
    for (const framework of FRAMEWORKS) {
      for (const [name, source, limit] of tablesOf(framework))
        row(`${framework}: ${name}, by esbuild`, weigh(source), limit);
      row(`${framework}: PivotTable, by esbuild`, weighPivotTable(framework), PIVOT_CEILING);
    }
    row('Table and its markers, by Vite', (await bundle(TABLE_AND_MARKERS)).bytes, CEILING);
    for (const [name, source] of Object.entries(TANSTACK))
      row(`TanStack, ${name}, by Vite`, (await bundle(source)).bytes);
  },
};

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| what | ours / baseline | ratio | target |\n| --- | --- | --- | --- |');
for (const name of asked.length ? asked : SHORT ? SHORT_PARTS : Object.keys(parts)) {
  await parts[name]();
}
