// Builds dist: one module for each source file, so that bundlers can drop what is not imported.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
cpSync('src/style.css', 'dist/style.css');
