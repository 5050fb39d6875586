// Turns the payload of server-component.mjs into HTML, as the server of a framework does.
import { spawn } from 'node:child_process';
import { renderToPipeableStream } from 'react-dom/server';
import { createFromNodeStream } from 'react-server-dom-webpack/client';

const { stdout } = spawn(
  process.execPath,
  ['--conditions', 'react-server', 'server-component.mjs'],
  { stdio: ['ignore', 'pipe', 'inherit'] },
);
const tree = await createFromNodeStream(stdout, {
  moduleMap: {},
  moduleLoading: null,
  serverModuleMap: null,
});
const html = renderToPipeableStream(tree, { onAllReady: () => html.pipe(process.stdout) });
