import { extname } from 'node:path';
import type { Rolldown } from 'vite';
import { build } from 'vite';
import type { Files } from './server';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};

/** Builds the screens in memory. The project's own config makes `spanwise` mean its source. */
export async function bundleScreen(): Promise<Files> {
  const { output } = (await build({
    root: 'examples/orders',
    configFile: 'vite.config.ts',
    logLevel: 'warn',
    build: {
      write: false,
      rolldownOptions: { input: ['examples/orders/index.html', 'examples/orders/pivot.html'] },
    },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.map((file) => [
      `/${file.fileName.replace('index.html', '')}`,
      {
        type: TYPES[extname(file.fileName)]!,
        body: file.type === 'chunk' ? file.code : file.source,
      },
    ]),
  );
}
