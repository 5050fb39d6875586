import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { findProgram } from '../support/chromium.js';

/** Has LibreOffice convert a file, and gives the path of the result, which lasts for the test. */
export function convert(name, content, filter, locale = 'en-US', options = []) {
  const folder = mkdtempSync(join(tmpdir(), 'spanwise-office-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  execFileSync(
    findProgram('SOFFICE_PATH', ['soffice']),
    [
      `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`,
      ...['--headless', ...options, '--convert-to', filter],
      ...['--outdir', join(folder, 'out'), join(folder, name)],
    ],
    { env: { ...process.env, LC_ALL: `${locale.replace('-', '_')}.UTF-8` }, stdio: 'pipe' },
  );
  return join(folder, 'out', name.replace(/\w+$/, filter.split(':')[0]));
}
