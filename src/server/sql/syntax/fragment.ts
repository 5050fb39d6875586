import { fail, quote } from '../../../core/base/errors.js';

/** What can be bound to a statement. */
export type SqlValue = string | number | bigint | boolean | Date | null;

/** What a driver gets. Drivers differ in all but text and numbers. */
export type Param = string | number;

type Part = string | { readonly name: string } | { readonly value: SqlValue };

/** A piece of SQL, whose names and values stay apart from its text. Make one with `sql`. */
export class Sql {
  // Private, so that nothing parsed from a request can pass for SQL.
  readonly #parts: readonly Part[];

  /** @internal */
  constructor(parts: readonly Part[]) {
    this.#parts = parts;
  }

  /** @internal */
  get parts(): readonly Part[] {
    return this.#parts;
  }
}

/** How an engine spells names and parameters. */
export interface SqlSyntax {
  quote(name: string): string;
  /** The placeholder of the parameter at `position`, from 1, and the value to hand to the driver. */
  bind(value: Exclude<SqlValue, null>, position: number): [placeholder: string, param: Param];
}

export function bound(value: unknown): Sql {
  const isValid =
    value instanceof Date || typeof value === 'number'
      ? !Number.isNaN(+value)
      : value === null || /^(string|bigint|boolean)$/.test(typeof value);
  if (!isValid) {
    fail(
      'invalid-value',
      `${quote(value)} cannot be bound to SQL. Give text, a number, a boolean, a valid Date or null.`,
    );
  }
  return new Sql([{ value: value as SqlValue }]);
}

export function name(text: string): Sql {
  if (typeof text !== 'string' || !text || text.includes('\0')) {
    fail('invalid-name', `${quote(text)} cannot name a table or a column.`);
  }
  return new Sql([{ name: text }]);
}

/** Text that goes into the statement as it is. Only for our own words and numbers. */
export const verbatim = (text: string | number): Sql => new Sql([`${text}`]);

export const joinSql = (pieces: readonly Sql[], separator = ', '): Sql =>
  new Sql(pieces.flatMap(({ parts }, index) => (index ? [separator, ...parts] : parts)));

/** Brackets a user's SQL, which may end in a comment. */
export const enclosed = (piece: Sql): Sql => new Sql(['(', ...piece.parts, '\n)']);

function toPiece(given: unknown): Sql {
  if (given instanceof Sql) return given;
  if (!Array.isArray(given)) return bound(given);
  if (!given.length) {
    fail(
      'invalid-value',
      'SQL has no empty list. Write the condition as { field: [] }, which matches nothing.',
    );
  }
  return joinSql(given.map(toPiece));
}

/**
 * Writes SQL as a template. Each `${value}` is bound, a list is bound item by item with commas
 * between, and other SQL is put in place. `sql.identifier(text)` is a quoted name.
 */
export function sql(
  texts: TemplateStringsArray,
  ...values: readonly (SqlValue | Sql | readonly (SqlValue | Sql)[])[]
): Sql {
  if (!Array.isArray(texts?.raw)) {
    fail('invalid-value', 'sql is a template tag. Write sql`…`, so that its values are bound.');
  }
  return new Sql(
    texts.flatMap((text, index) => (index ? [...toPiece(values[index - 1]).parts, text] : text)),
  );
}

sql.identifier = name;

export function render(statement: Sql, spelling: SqlSyntax): { text: string; params: Param[] } {
  const params: Param[] = [];
  const words = statement.parts.map((part) => {
    if (typeof part === 'string') return part;
    if ('name' in part) return spelling.quote(part.name);
    // A bound null would have no type.
    if (part.value === null) return 'NULL';
    const [placeholder, param] = spelling.bind(part.value, params.length + 1);
    params.push(param);
    return placeholder;
  });
  return { text: words.join(''), params };
}
