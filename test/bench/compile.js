import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A production bundle of `source`, against the built package and one framework. Gives its path. */
export async function compile(name, source, framework, platform, format) {
  const outfile = at(
    `node_modules/.cache/${name}-${framework}.${platform === 'node' ? 'cjs' : 'js'}`,
  );
  await build({
    stdin: { contents: source, resolveDir: at('.') },
    outfile,
    platform,
    format,
    bundle: true,
    jsx: 'automatic',
    jsxImportSource: framework,
    define: { 'process.env.NODE_ENV': '"production"' },
    alias: {
      spanwise: at('../../dist/index.js'),
      '#spanwise': at(`../../dist/adapters/${framework}/index.js`),
      '#spanwise/interactive': at(`../../dist/adapters/${framework}/interactive.js`),
      '#spanwise/virtual': at(`../../dist/adapters/${framework}/virtual.js`),
      '#spanwise/pivot': at(`../../dist/adapters/${framework}/pivot.js`),
      '#hooks': framework === 'react' ? 'react' : 'preact/hooks',
      '#server': framework === 'react' ? 'react-dom/server' : 'preact-render-to-string',
      '#client': at(`${framework}-client.js`),
      '#tanstack': `@tanstack/${framework}-table`,
    },
    absWorkingDir: at('.'),
  });
  return outfile;
}

/** A bundle of a script that starts a database. It lies where it finds the tests' drivers. */
export async function compileWithDrivers(name) {
  const outfile = at(`../databases/node_modules/.cache/${name}.mjs`);
  await build({
    entryPoints: [at(`${name}.js`)],
    outfile,
    platform: 'node',
    format: 'esm',
    bundle: true,
    packages: 'external',
    alias: { 'spanwise/sql': at('../../dist/server/sql/index.js') },
  });
  return outfile;
}
