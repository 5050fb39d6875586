// Arrow hands out bare numbers for decimals, dates and times. Only the schema says what they mean.
// Two libraries are read: apache-arrow, whose rows know their type, and Flechette, whose rows do not.

/** What we read of a `DataType`. Its ids and units are those of the Arrow format. */
interface ArrowType {
  readonly typeId: number;
  readonly children: readonly Field[];
  readonly bitWidth: number;
  readonly dictionary: ArrowType;
  readonly precision: number;
  readonly scale: number;
  /** The unit of a time, from 0 to 3: seconds, milliseconds, microseconds or nanoseconds. */
  readonly unit: number;
  readonly timezone?: string | null;
}

interface Field {
  readonly name: string;
  readonly type: ArrowType;
}

/** A chunk of one column in Flechette. `values` is its buffer. */
interface Batch {
  readonly length: number;
  readonly type: ArrowType;
  readonly values: ArrayBufferView;
  at(index: number): unknown;
}

interface FlechetteTable {
  readonly schema: { readonly fields: readonly Field[] };
  readonly children: readonly { readonly data: readonly Batch[] }[];
}

const DICTIONARY = -1;
const FLOAT = 3;
const DECIMAL = 7;
const DATE = 8;
const TIME = 9;
const TIMESTAMP = 10;
const LIST = 12;
const STRUCT = 13;
const FIXED_SIZE_LIST = 16;
const MAP = 17;
const LARGE_LIST = 21;

/** The key under which an apache-arrow row keeps its parent data, and so its type. */
const PARENT: unique symbol = Symbol.for('parent');

type MaybeArrow =
  | {
      [PARENT]?: { type: ArrowType };
      [Symbol.isConcatSpreadable]?: boolean;
      [Symbol.toStringTag]?: string;
      schema?: unknown;
      names?: unknown;
    }
  | undefined;

// Parsed data may have a `schema` too, but it has no symbols.
const isBatch = (item: unknown): item is Iterable<unknown> =>
  !!((item as MaybeArrow)?.[Symbol.isConcatSpreadable] && (item as MaybeArrow)!.schema);

/** Whether this is a Flechette table. Its rows carry no schema, so it must be read as a whole. */
export const isFlechette = (item: unknown): item is FlechetteTable =>
  (item as MaybeArrow)?.[Symbol.toStringTag] === 'Table' && !!(item as MaybeArrow)!.names;

const typeOfRow = (item: unknown): ArrowType | undefined => (item as MaybeArrow)?.[PARENT]?.type;

/** Whether this is a row of an Arrow table, or a batch of them. */
export const isArrow = (item: unknown): boolean =>
  isBatch(item) || isFlechette(item) || !!typeOfRow(item);

/** The plain records of a row or a batch. Anything else stays as it is. */
export function* fromArrow(item: unknown): Iterable<unknown> {
  const type = typeOfRow(item);
  if (isBatch(item)) for (const row of item) yield* fromArrow(row);
  else if (isFlechette(item)) {
    const { schema, children } = item;
    for (const [part, { length }] of children[0]?.data.entries() ?? []) {
      for (let index = 0; index < length; index++) {
        yield toRecord(
          schema.fields.map(({ name }, at) => [name, valueIn(children[at]!.data[part]!, index)]),
          (at) => schema.fields[at]!.type,
        );
      }
    }
  } else yield type ? read(item, type) : item;
}

/** Flechette rounds a decimal to a double, so its digits are taken from the buffer. */
function valueIn(batch: Batch, index: number): unknown {
  const { type, values } = batch;
  const value = batch.at(index);
  const size = type.bitWidth / 32;
  return value !== null && type.typeId === DECIMAL
    ? new Uint32Array(values.buffer, values.byteOffset + 4 * size * index, size)
    : value;
}

function read(value: unknown, type: ArrowType): unknown {
  if (value === null) return value;
  const { children } = type;
  switch (type.typeId) {
    case DICTIONARY:
      return read(value, type.dictionary);
    case FLOAT:
      return type.precision === 1 ? shortestFloat(value as number) : value;
    case DECIMAL:
      return typeof value === 'number' ? value : decimalText(value as Uint32Array, type.scale);
    case DATE:
    case TIMESTAMP: {
      // Flechette may also give a Date, or a BigInt in the column's unit.
      const time =
        typeof value === 'bigint'
          ? Number((value * 1_000_000n) / 1000n ** BigInt(type.unit)) / 1000
          : +(value as Date);
      // Databases represent infinity as their largest date.
      if (Math.abs(time) > 864e13) return time * Infinity;
      if (type.timezone) return new Date(Math.floor(time));
      // Text has no time zone, so it shows the same day and hour everywhere.
      return dateTimeText(time).replace(type.typeId === DATE ? / .*/ : '', '');
    }
    case TIME:
      return dateTimeText(Number(value) * 1000 ** (1 - type.unit)).slice(11);
    case LIST:
    case FIXED_SIZE_LIST:
    case LARGE_LIST:
      return Array.from(value as unknown[], (item) => read(item, children[0]!.type));
    case STRUCT:
      return toRecord(
        typeOfRow(value)
          ? value
          : children.map(({ name }) => [name, (value as Record<string, unknown>)[name]]),
        (at) => children[at]!.type,
      );
    case MAP:
      return toRecord(value, () => children[0]!.type.children[1]!.type);
  }
  return value;
}

function toRecord(entries: unknown, typeAt: (at: number) => ArrowType): object {
  const record: Record<string, unknown> = {};
  let at = 0;
  for (const [name, value] of entries as Iterable<[string, unknown]>) {
    // The columns of a join may share a name.
    const isTaken = Object.hasOwn(record, name) || name === '__proto__';
    record[isTaken ? `${name}:${at}` : name] = read(value, typeAt(at++));
  }
  return record;
}

/** A 32-bit 1.1 arrives as 1.100000023841858. */
function shortestFloat(value: number, digits = 6): number {
  const short = +value.toPrecision(digits);
  return digits > 8 || Math.fround(short) === value ? short : shortestFloat(value, digits + 1);
}

/** `words` hold a signed integer, least significant word first. */
const toInteger = (words: Uint32Array): bigint =>
  BigInt.asIntN(
    words.length * 32,
    words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n),
  );

function decimalText(given: Uint32Array | bigint, scale: number): string {
  const units = typeof given === 'bigint' ? given : toInteger(given);
  if (scale <= 0) return `${units * 10n ** BigInt(-scale)}`;
  return `${units}`.replace(/\d+/, (digits) => {
    const padded = digits.padStart(scale + 1, '0');
    return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  });
}

/** `2026-01-02 03:04:05`, with a fraction down to microseconds if there is one. */
function dateTimeText(time: number): string {
  const whole = Math.floor(time);
  const micros = `${Math.min(Math.round((time - whole) * 1000), 999)}`.padStart(3, '0');
  return new Date(whole)
    .toISOString()
    .replace('T', ' ')
    .replace('Z', micros)
    .replace(/\.?0*$/, '');
}
