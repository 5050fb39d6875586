import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The program that an environment variable names, or else the first of `names` on PATH. */
export function findProgram(variable, names) {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env[variable] ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error(`No ${names[0]} on PATH. Install it, or set ${variable}.`);
  return found;
}

export const findChromium = () =>
  findProgram('CHROMIUM_PATH', ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe']);

export const launch = (args = []) =>
  chromium.launch({ executablePath: findChromium(), args: ['--disable-quic', ...args] });
