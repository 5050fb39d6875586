import { fileURLToPath } from 'node:url';
import { transformAsync } from '@babel/core';
import type { Plugin } from 'vite';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Stories and tests import the package by its name, and get the source. */
const alias = [
  { find: /^spanwise$/, replacement: at('src/index.ts') },
  { find: /^spanwise\/features$/, replacement: at('src/features/index.ts') },
  { find: /^spanwise\/(p?react)$/, replacement: at('src/adapters/$1/index.ts') },
  {
    find: /^spanwise\/(p?react\/(?:interactive|virtual|lean|pivot))$/,
    replacement: at('src/adapters/$1.ts'),
  },
  { find: /^spanwise\/(csv|xlsx|clipboard)$/, replacement: at('src/output/export/$1.ts') },
  { find: /^spanwise\/text$/, replacement: at('src/output/text/index.ts') },
  { find: /^spanwise\/words$/, replacement: at('src/ui/words/languages/index.ts') },
  { find: /^spanwise\/controls$/, replacement: at('src/ui/controls/index.ts') },
  { find: /^spanwise\/sql$/, replacement: at('src/server/sql/index.ts') },
  { find: /^spanwise\/html$/, replacement: at('src/data/import/from-html.ts') },
  { find: /^spanwise\/(pivot|print)$/, replacement: at('src/ui/$1/index.ts') },
  { find: /^spanwise\/style\.css/, replacement: at('src/style.css') },
];

/** Takes the frameworks from test/compat, which holds the oldest major versions that we support. */
const olderFrameworks: Plugin = {
  name: 'older-frameworks',
  enforce: 'pre',
  resolveId(id) {
    if (!/^(p?react|@preact|@testing-library\/preact)\b/.test(id)) return null;
    return this.resolve(id, at('test/compat/package.json'), { skipSelf: true });
  },
};

/** Compiles the tests' components and hooks as an app with the React Compiler would. */
const reactCompiler: Plugin = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(source, filename) {
    if (!/test\/.*\.tsx$/.test(filename)) return null;
    const result = await transformAsync(source, {
      filename,
      sourceMaps: true,
      parserOpts: { plugins: ['jsx', 'typescript'] },
      plugins: ['babel-plugin-react-compiler'],
    });
    return { code: result!.code!, map: result!.map };
  },
};

const IN_EVERY_FRAMEWORK = 'test/{core/jsx,features,ui}/**/*.test.tsx';

/** The same JSX tests run in every framework. */
function jsxProjects([name, major]: [string, string]): TestProjectInlineConfiguration[] {
  const framework = name.startsWith('preact') ? 'preact' : 'react';
  const shared: TestProjectInlineConfiguration = {
    plugins: name === framework ? [] : [name === 'compiled' ? reactCompiler : olderFrameworks],
    resolve: {
      alias: [...alias, { find: '#framework', replacement: at(`test/support/${framework}.ts`) }],
    },
    oxc: { jsx: { runtime: 'automatic', importSource: framework } },
  };
  const test = {
    environment: 'jsdom',
    env: { FRAMEWORK: framework, FRAMEWORK_MAJOR: major, PROJECT: name },
    testTimeout: 30_000,
  };
  return [
    // Loading jsdom for each file would take longer than the tests do.
    { ...shared, test: { ...test, name, include: [IN_EVERY_FRAMEWORK], isolate: false } },
    // These patch their framework, so each gets its own.
    {
      ...shared,
      test: { ...test, name: `only-${name}`, include: [`test/adapters/${framework}/*.test.tsx`] },
    },
  ];
}

export default defineConfig({
  resolve: { alias },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  // Without this, hooks get a second copy of Preact in the Storybook dev server.
  optimizeDeps: {
    include: ['preact', 'preact/hooks', 'preact/jsx-runtime', 'preact/jsx-dev-runtime'],
  },
  test: {
    // The default leaves one core idle, which on a small machine is half of it.
    maxWorkers: '100%',
    projects: [
      {
        extends: true,
        test: {
          name: 'core',
          include: [
            'test/*.test.ts',
            'test/{core,features,data,output,server,ui,adapters/*/server}/**/*.test.{ts,tsx}',
          ],
          exclude: [IN_EVERY_FRAMEWORK],
          testTimeout: 60_000,
          // The files share no state, and loading jsdom for each would take longer than they do.
          isolate: false,
        },
      },
      ...Object.entries({
        preact: '11',
        react: '19',
        compiled: '19',
        preact10: '10',
        react18: '18',
      }).flatMap(jsxProjects),
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/*.test.{ts,tsx}'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
          fileParallelism: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'html',
          include: ['test/validator/*.test.ts'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'office',
          include: ['test/office/*.test.ts'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'databases',
          include: ['test/databases/*.test.ts'],
          testTimeout: 120_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'package',
          include: ['test/package/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'apps',
          include: ['test/apps/*.test.ts'],
          testTimeout: 60_000,
          hookTimeout: 600_000,
          fileParallelism: false,
        },
      },
    ],
  },
});
