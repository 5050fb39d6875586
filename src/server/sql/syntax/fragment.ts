// Statements are composed from `Sql` fragments, which keep identifiers and values separate from the SQL
// text. Only `render` turns a fragment into text, by quoting each identifier and binding each value as a
// parameter. This prevents SQL injection, and lets one fragment serve every dialect.

import { fail, quote } from '../../../core/base/errors.js';

/** What can be bound to a statement. */
export type SqlValue = string | number | bigint | boolean | Date | null;

/** A parameter for a driver. Only text and numbers are handled alike by all drivers. */
export type Param = string | number;

type Part = string | { readonly name: string } | { readonly value: SqlValue };

/** A SQL fragment, whose identifiers and values are kept separate from its text. Make one with `sql`. */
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

/** How an engine quotes identifiers and binds parameters. */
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

/** Unescaped SQL text. Only for the library's own keywords and numbers, never for user input. */
export const verbatim = (text: string | number): Sql => new Sql([`${text}`]);

export const joinSql = (fragments: readonly Sql[], separator = ', '): Sql =>
  new Sql(fragments.flatMap(({ parts }, index) => (index ? [separator, ...parts] : parts)));

/** Parenthesizes a user's SQL. The newline ends any trailing `--` comment. */
export const enclosed = (fragment: Sql): Sql => new Sql(['(', ...fragment.parts, '\n)']);

function toFragment(given: unknown): Sql {
  if (given instanceof Sql) return given;
  if (!Array.isArray(given)) return bound(given);
  if (!given.length) {
    fail(
      'invalid-value',
      'SQL has no empty list. Write the condition as { field: [] }, which matches nothing.',
    );
  }
  return joinSql(given.map(toFragment));
}

/**
 * A template tag for SQL. Each `${value}` is bound as a parameter, an array is bound as a comma-separated
 * list, and a nested fragment is inlined. `sql.identifier(text)` is a quoted name.
 */
export function sql(
  texts: TemplateStringsArray,
  ...values: readonly (SqlValue | Sql | readonly (SqlValue | Sql)[])[]
): Sql {
  if (!Array.isArray(texts?.raw)) {
    fail('invalid-value', 'sql is a template tag. Write sql`…`, so that its values are bound.');
  }
  return new Sql(
    texts.flatMap((text, index) => (index ? [...toFragment(values[index - 1]).parts, text] : text)),
  );
}

sql.identifier = name;

export function render(statement: Sql, syntax: SqlSyntax): { text: string; params: Param[] } {
  const params: Param[] = [];
  const texts = statement.parts.map((part) => {
    if (typeof part === 'string') return part;
    if ('name' in part) return syntax.quote(part.name);
    // A bound null would have no type.
    if (part.value === null) return 'NULL';
    const [placeholder, param] = syntax.bind(part.value, params.length + 1);
    params.push(param);
    return placeholder;
  });
  return { text: texts.join(''), params };
}
