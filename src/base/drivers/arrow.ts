// Arrow hands out bare numbers for decimals, dates and times. Only the schema says what they mean.

/** What we read of a `DataType`. Its ids and units are those of the Arrow format. */
interface ArrowType {
  readonly typeId: number;
  readonly children: readonly { readonly type: ArrowType }[];
  readonly dictionary: ArrowType;
  readonly precision: number;
  readonly scale: number;
  /** Of a time: seconds, milliseconds, microseconds or nanoseconds, from 0. */
  readonly unit: number;
  readonly timezone?: string | null;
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

/** Under this key a row of apache-arrow has its data, and so its type. */
const PARENT: unique symbol = Symbol.for('parent');

type MaybeArrow =
  | { [PARENT]?: { type: ArrowType }; [Symbol.isConcatSpreadable]?: boolean; schema?: unknown }
  | undefined;

// Parsed data may have a `schema` too, but it has no symbols.
const isBatch = (item: unknown): item is Iterable<unknown> =>
  !!((item as MaybeArrow)?.[Symbol.isConcatSpreadable] && (item as MaybeArrow)!.schema);

const typeOfRow = (item: unknown): ArrowType | undefined => (item as MaybeArrow)?.[PARENT]?.type;

/** Whether this is a row of an Arrow table, or a batch of them. */
export const isArrow = (item: unknown): boolean => isBatch(item) || !!typeOfRow(item);

/** The plain records of a row or a batch. Anything else stays as it is. */
export function fromArrow(item: unknown): unknown[] {
  if (isBatch(item)) return [...item].flatMap(fromArrow);
  const type = typeOfRow(item);
  return [type ? read(item, type) : item];
}

function read(value: unknown, type: ArrowType): unknown {
  if (value === null) return value;
  const { children } = type;
  switch (type.typeId) {
    case DICTIONARY:
      return read(value, type.dictionary);
    case FLOAT:
      return type.precision === 1 ? shortFloat(value as number) : value;
    case DECIMAL:
      return decimalText(value as Uint32Array, type.scale);
    case DATE:
    case TIMESTAMP: {
      const time = value as number;
      // Databases mark an open end with the largest date that they have.
      if (Math.abs(time) > 864e13) return time * Infinity;
      if (type.timezone) return new Date(Math.floor(time));
      // Text has no zone, so it is the same day and hour in every zone.
      return clockAt(time).replace(type.typeId === DATE ? / .*/ : '', '');
    }
    case TIME:
      return clockAt(Number(value) * 1000 ** (1 - type.unit)).slice(11);
    case LIST:
    case FIXED_SIZE_LIST:
    case LARGE_LIST:
      return Array.from(value as unknown[], (item) => read(item, children[0]!.type));
    case STRUCT:
      return toRecord(value, (at) => children[at]!.type);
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
function shortFloat(value: number, digits = 6): number {
  const short = +value.toPrecision(digits);
  return digits > 8 || Math.fround(short) === value ? short : shortFloat(value, digits + 1);
}

/** `words` hold a signed integer, lowest first. */
function decimalText(words: Uint32Array, scale: number): string {
  const bits = words.reduceRight((high, word) => (high << 32n) | BigInt(word), 0n);
  const units = BigInt.asIntN(words.length * 32, bits);
  if (scale <= 0) return `${units * 10n ** BigInt(-scale)}`;
  return `${units}`.replace(/\d+/, (digits) => {
    const padded = digits.padStart(scale + 1, '0');
    return `${padded.slice(0, -scale)}.${padded.slice(-scale)}`;
  });
}

/** `2026-01-02 03:04:05`, with a fraction down to microseconds if there is one. */
function clockAt(time: number): string {
  const whole = Math.floor(time);
  const micros = `${Math.min(Math.round((time - whole) * 1000), 999)}`.padStart(3, '0');
  return new Date(whole)
    .toISOString()
    .replace('T', ' ')
    .replace('Z', micros)
    .replace(/\.?0*$/, '');
}
