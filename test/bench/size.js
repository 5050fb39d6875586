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

/** The gzipped size of `source`, bundled by esbuild without the framework. */
export function weigh(source) {
  const { outputFiles } = buildSync({
    stdin: { contents: source.replaceAll("'dist/", "'./"), resolveDir: DIST },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['preact', 'react', 'react-dom'],
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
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
