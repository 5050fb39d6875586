import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/**
 * Starts a throw-away server in a temporary folder, on a free loopback port. `install` and `serve`
 * give commands, and `ping` throws until it answers. As root, it runs as its package's `user`, if any.
 */
export async function startServer({ user, install, serve, ping, stopSignal }) {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-db-'));
  const idOf = (flag) => Number(execFileSync('id', [flag, user]));
  const owner = user && process.getuid() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder, stdio: ['ignore', 'ignore', 'pipe'] };

  let server: ChildProcess | undefined;
  const halt = () => server?.kill(stopSignal);
  process.on('exit', halt);
  async function stop() {
    process.off('exit', halt);
    if (halt()) await once(server, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    const [installer, ...settings] = install(folder);
    execFileSync(installer, settings, options);
    const port = await freePort();
    const [program, ...flags] = serve(folder, port);
    server = spawn(program, flags, options);
    let log = '';
    server.stderr.on('data', (text) => {
      log = (log + text).slice(-4000);
    });
    for (let tries = 0; ; tries++) {
      try {
        await ping(port);
        return { port, stop };
      } catch (cause) {
        if (server.exitCode !== null || tries > 300) {
          throw new Error(`${program} did not start: ${log}`, { cause });
        }
        await sleep(100);
      }
    }
  } catch (error) {
    await stop();
    throw error;
  }
}
