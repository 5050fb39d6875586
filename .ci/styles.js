import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A style sheet with the files that it imports in their places. */
export const readStyles = (path = 'src/style.css') =>
  readFileSync(path, 'utf8').replace(/^@import "(.*)";$/gm, (_, part) =>
    readStyles(join(dirname(path), part)),
  );
