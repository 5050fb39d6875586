// Builds dist: one module for each source file, so that bundlers can drop what is not imported.
import { execSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { readStyles } from './styles.js';

rmSync('dist', { recursive: true, force: true });
execSync('tsc', { stdio: 'inherit' });
writeFileSync('dist/style.css', readStyles());
