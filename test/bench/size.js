import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

const DIST = fileURLToPath(new URL('../../dist/', import.meta.url));

export const TABLE_AND_MARKERS =
  "export { Table, Cols, Col, Section, Row, Cell, Rule } from 'dist/preact/index.js';";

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

/** The features of `Table` that a hand-placed table can do without, and their modules. */
export const FEATURES = {
  rules: /(compile|cascade|match)\.js/,
  'formulas and totals': /(ref|lazy|totals|total-rows|aggregate|decimal)\.js/,
  'records and groups': /data\//,
  'formats and dates': /display\.js/,
  'the theme, sort links and linkHeaders': /(theme|sort-links|link-headers)\.js/,
};

/**
 * Bundles `source` as an app would, without the framework, and without the imports that match
 * `cut`. Gives the gzipped size and the modules.
 */
export async function bundle(source, cut = []) {
  const entry = {
    name: 'entry',
    enforce: 'pre',
    resolveId(id) {
      if (id === 'entry') return '\0entry';
      return cut.some((pattern) => pattern.test(id)) ? { id: 'cut', external: true } : null;
    },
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
