// DuckDB's Node client wraps values in objects. Most convert to the right text, such as `12.50` or
// `2026-01-02`, and this file unwraps the rest. Records keep their wrappers, for callbacks to use.

interface Wrapped {
  readonly items?: unknown[];
  readonly micros?: bigint;
  readonly entries?: object;
}

interface Entry {
  readonly key: string;
  readonly value: unknown;
}

// A class name is slow to read, so callers first test for a field that only these wrappers have.
const isA = (value: object, kind: string): boolean =>
  value.constructor?.name === `DuckDB${kind}Value`;

/** The items of a list, or the Date of a `TIMESTAMPTZ`, which prints in the machine's zone. */
export function fromDuckDb(value: Wrapped): unknown {
  if ('items' in value && (isA(value, 'List') || isA(value, 'Array'))) return value.items;
  if (!('micros' in value && isA(value, 'TimestampTZ'))) return value;
  const date = new Date(Math.floor(Number(value.micros) / 1000));
  // A Date cannot hold `infinity`, and an invalid Date would count as a missing value.
  return Number.isNaN(+date) ? value : date;
}

/** A struct or a map as a record. Other values stay as they are. */
export function fieldsOf(value: unknown): unknown {
  const entries = (value as Wrapped | undefined)?.entries;
  if (typeof entries !== 'object') return value;
  if (isA(value!, 'Struct')) return entries;
  return isA(value!, 'Map')
    ? Object.fromEntries((entries as Entry[]).map((entry) => [entry.key, entry.value]))
    : value;
}
