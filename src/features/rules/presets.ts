import { isObject } from '../../core/base/content.js';
import { fail } from '../../core/base/errors.js';
import type { Kinds } from '../../core/base/options.js';
import { readOptions } from '../../core/base/options.js';
import type { CellView, LineView } from './view-types.js';

/** Maps a cell's value, or its `key`, to an attribute. An unlisted key leaves the attribute unchanged. */
export function lookup<Value, Row = unknown>(
  values: Readonly<Record<string, Value>>,
  key: (cell: CellView<Row>) => unknown = (cell) => cell.value,
): (cell: CellView<Row>, previous?: unknown) => Value | undefined {
  if (!isObject(values) || values instanceof Map || typeof key !== 'function') {
    fail(
      'invalid-option',
      'lookup takes a plain object, and perhaps a function that gives its key.',
    );
  }
  return (cell, previous) => {
    const name = String(key(cell));
    return Object.hasOwn(values, name) ? values[name] : (previous as Value | undefined);
  };
}

/** Class names by position. `null` turns one off. */
export interface PositionClassNames {
  first?: string | null;
  last?: string | null;
  /** A repeating pattern. The default is `['odd', 'even']`. */
  stripes?: readonly (string | null)[] | null;
}

export interface PositionClassesOptions {
  /** `false` leaves rows alone. */
  rows?: PositionClassNames | false;
  /** `false` leaves cells alone. */
  cells?: PositionClassNames | false;
  /** The default is every section. */
  section?: string;
}

const POSITIONS: Kinds<PositionClassesOptions> = {
  rows: 'object',
  cells: 'object',
  section: 'string',
};
const NAMES: Kinds<PositionClassNames> = { first: 'string', last: 'string', stripes: 'list' };

type PositionRule =
  | { target: 'row'; section?: string; className: (row: LineView<unknown>) => string }
  | { target?: 'cell'; section?: string; className: (cell: CellView<unknown>) => string };

/** Rules that put `first`, `last`, `odd` and `even` on rows and cells. The first is odd. */
export function positionClasses(options: PositionClassesOptions = {}): PositionRule[] {
  const { rows = {}, cells = {}, section } = readOptions(options, POSITIONS, 'positionClasses');
  for (const [part, names] of Object.entries({ rows, cells })) {
    if (names) readOptions(names, NAMES, `The ${part} of positionClasses`);
  }
  const rules: PositionRule[] = [];
  if (rows) rules.push({ target: 'row', section, className: (row) => classesAt(row, rows) });
  if (cells) rules.push({ section, className: (cell) => classesAt(cell.col, cells) });
  return rules;
}

function classesAt({ index, count }: LineView<unknown>, names: PositionClassNames): string {
  const { first = 'first', last = 'last', stripes = ['odd', 'even'] } = names;
  return [index === 0 && first, index === count - 1 && last, stripes?.[index % stripes.length]]
    .filter(Boolean)
    .join(' ');
}
