import { readdirSync } from 'node:fs';

/** The paths of the manual's pages. */
export const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
