// Packs the library and unpacks it beside the apps, as npm would, without touching their lock file.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';

const modules = 'test/apps/node_modules';
const pack = ['pack', '--silent', '--ignore-scripts', '--pack-destination', modules];
const file = execFileSync('npm', pack, { encoding: 'utf8' }).trim().split('\n').at(-1);
rmSync(`${modules}/spanwise`, { recursive: true, force: true });
mkdirSync(`${modules}/spanwise`);
execFileSync('tar', ['-xzf', file, '-C', 'spanwise', '--strip-components=1'], { cwd: modules });
