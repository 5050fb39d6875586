import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { build } from 'vite';

const DIST = fileURLToPath(new URL('../../dist/', import.meta.url));

export const TABLE_AND_MARKERS =
  "export { Table, Cols, Col, Section, Row, Cell, Rule } from 'dist/adapters/preact/index.js';";

const tanStack = (...names) =>
  `export { ${['useTable', 'flexRender', 'tableFeatures', ...names]} } from '@tanstack/preact-table';`;

export const TANSTACK = {
  bare: tanStack(),
  'with spans, groups, totals, and hidden and ordered columns': tanStack(
    ...['cellSpanningFeature', 'columnVisibilityFeature', 'columnOrderingFeature'],
    ...[
      'columnGroupingFeature',
      'createGroupedRowModel',
      'rowAggregationFeature',
      'aggregationFns',
    ],
    ...['rowExpandingFeature', 'createExpandedRowModel'],
  ),
};

/** What `Table` and its markers may weigh, in bytes, bundled by Vite. */
export const CEILING = 45_000;

const leanTable = (framework, features) =>
  `export { createTable, Cols, Col, Section, Row, Cell } from 'dist/adapters/${framework}/lean.js';
   export { ${features} } from 'dist/features/index.js';`;

const leanList = (framework) =>
  `export { createInteractiveTable } from 'dist/adapters/${framework}/lean.js';
   export { records } from 'dist/features/index.js';
   export { sorting, filtering, paging } from 'dist/ui/controls/index.js';`;

/** Tables by their features, each with its target when esbuild bundles it, and a guard if it misses that. */
export const tablesOf = (framework) => [
  ['no feature', leanTable(framework, ''), 23_000],
  ['records', leanTable(framework, 'records'), 29_000],
  ['records and totals', leanTable(framework, 'records, totals')],
  ['all features', TABLE_AND_MARKERS.replace('preact', framework), 45_000, 47_000],
  ['records, sorting, filtering and paging', leanList(framework), 45_000],
  [
    'all features and controls',
    `export { InteractiveTable } from 'dist/adapters/${framework}/interactive.js';`,
    80_000,
    85_000,
  ],
];

const optionsFor = (source) => ({
  stdin: { contents: source.replaceAll("'dist/", "'./"), resolveDir: DIST },
  bundle: true,
  minify: true,
  write: false,
  format: 'esm',
  external: ['preact', 'react', 'react-dom'],
});

/** The gzipped size of `source`, bundled by esbuild without the framework. */
export function weigh(source) {
  return gzipSync(buildSync(optionsFor(source)).outputFiles[0].contents, { level: 9 }).length;
}

/** What a page loads for a `PivotTable`, in bytes. */
export const PIVOT_CEILING = 140_000;

/** As `weigh`, for `PivotTable` with SortableJS, but without the chunks that an export loads later. */
export function weighPivotTable(framework) {
  const { outputFiles, metafile } = buildSync({
    ...optionsFor(`export { PivotTable } from 'dist/adapters/${framework}/pivot.js';`),
    absWorkingDir: DIST,
    outdir: '.',
    splitting: true,
    metafile: true,
  });
  const loaded = new Set(['stdin.js']);
  for (const name of loaded) {
    for (const { path, kind, external } of metafile.outputs[name].imports)
      if (kind === 'import-statement' && !external) loaded.add(path);
  }
  return outputFiles
    .filter(({ path }) => loaded.has(path.slice(DIST.length)))
    .reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
}

/** Bundles `source` as an app would, without the framework. Gives the gzipped size and the modules. */
export async function bundle(source) {
  const entry = {
    name: 'entry',
    enforce: 'pre',
    resolveId: (id) => (id === 'entry' ? '\0entry' : null),
    load: (id) => (id === '\0entry' ? source.replaceAll("'dist/", `'${DIST}`) : null),
  };
  const { output } = await build({
    root: fileURLToPath(new URL('.', import.meta.url)),
    configFile: false,
    logLevel: 'silent',
    plugins: [entry],
    build: {
      write: false,
      minify: true,
      rolldownOptions: { input: 'entry', external: /^p?react/, preserveEntrySignatures: 'strict' },
    },
  });
  const [{ code, modules }] = output;
  const kept = Object.entries(modules).filter(
    ([id, { renderedLength }]) => id.startsWith(DIST) && renderedLength > 0,
  );
  return {
    code,
    bytes: gzipSync(code, { level: 9 }).length,
    modules: kept.map(([id]) => id.slice(DIST.length)),
  };
}
