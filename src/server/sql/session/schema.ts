// A source looks up the type of each column and expression once, by a query that reads no records, and
// caches it. Each call selects the type names again along with its rows, as its _signature_. If the
// signature differs from the cached one, the schema has changed, and the types are looked up again.

import { fail, quote } from '../../../core/base/errors.js';
import { remember } from '../../../core/base/remember.js';
import type { Codec } from '../codecs/codec.js';
import type { Dialect } from '../dialects/dialect.js';
import { NEVER } from '../syntax/conditions.js';
import type { Sql } from '../syntax/fragment.js';
import { render, sql, verbatim } from '../syntax/fragment.js';
import { describeNonPlain, isPlain } from '../syntax/plain.js';
import type { Database } from './database.js';
import { fieldToText, untilAborted } from './database.js';
import { Expression } from './expression.js';
import type { Relation } from './relation.js';

/** A column or an expression whose type a call needs, or else an aggregate. */
export type UntypedExpression = Sql | { readonly aggregate: Sql };

interface Type {
  /** The result of the dialect's `typeOf`. A type that the user declared has none, and is not checked. */
  readonly signature?: string;
  /** The name with its details, as in the option `types`. */
  readonly name: string;
  readonly codec: Codec;
}

/** A snapshot of the types for one call, since another call may update the cache meanwhile. */
export interface Types {
  of(need: UntypedExpression): Expression;
  /** The names of all learned types. Comparing them after a new lookup tells whether any changed. */
  readonly names: string;
  /** A scalar subquery, and the text that it returns while the types are unchanged. */
  readonly signature: { readonly query: Sql; readonly expected: string } | undefined;
}

const CONSTRAINTS = /( not null| unique)*$/i;

function codecOf(name: string, { types }: Dialect): Codec | undefined {
  if (name === 'other') return types.other;
  for (const [pattern, make] of types.codecs) {
    const found = pattern.exec(name.replace(CONSTRAINTS, ''));
    if (found) return make(...found.slice(1));
  }
  return undefined;
}

const aliasOf = (index: number): Sql => verbatim(`sw__c${index}`);

/** A source's cache of types. The sources derived from it by `where` share the cache. */
export class Schema {
  readonly database: Database;
  /** All records, whatever a source's `where` is. */
  readonly relation: Relation;
  readonly #types = new Map<string, Type>();
  readonly #ids = new WeakMap<UntypedExpression, string>();
  #lookup: Promise<void> | undefined;

  constructor(database: Database, relation: Relation, declared: unknown = {}) {
    this.database = database;
    this.relation = relation;
    if (!isPlain(declared)) {
      fail('invalid-option', `types is a plain object, not ${describeNonPlain(declared)}.`);
    }
    for (const [field, name] of Object.entries(declared)) {
      const codec =
        (typeof name === 'string' && codecOf(name, database.dialect)) ||
        fail(
          'invalid-option',
          `${quote(field)} in types is ${quote(name)}, which is no type that Spanwise knows in ${database.name}. Leave it out to have it looked up, or write "other" to compare it as text.`,
        );
      this.#types.set(this.#idOf(relation.field(field)), { name: `${name}`, codec });
    }
  }

  isCached(needs: readonly UntypedExpression[]): boolean {
    return !this.#unknownAmong(needs).length;
  }

  async load(needs: readonly UntypedExpression[], signal: AbortSignal | undefined): Promise<void> {
    // Another call's pending lookup may find the same types. If it fails, only that call gets the error.
    while (this.#lookup && !this.isCached(needs)) {
      await untilAborted(() => this.#lookup!.catch(() => {}), signal);
    }
    const unknown = this.#unknownAmong(needs);
    if (!unknown.length) return;
    this.#lookup = this.#lookUp(unknown, signal).finally(() => {
      this.#lookup = undefined;
    });
    await this.#lookup;
  }

  /** Looks the types up again, except those that the user declared. */
  async reload(
    needs: readonly UntypedExpression[],
    signal: AbortSignal | undefined,
  ): Promise<void> {
    const learned = needs.filter((need) => this.#types.get(this.#idOf(need))?.signature);
    if (learned.length) await this.#lookUp(learned, signal);
  }

  typesOf(needs: readonly UntypedExpression[]): Types {
    const { dialect } = this.database;
    const found = new Map(
      needs.map((need) => [this.#idOf(need), { need, ...this.#types.get(this.#idOf(need)) }]),
    );
    const learned = [...found.values()].filter(({ signature }) => signature);
    const names = learned.map(({ need, signature }, at) => this.#typeOf(need, at, signature));
    const probed = learned.map(({ need }) => need);
    return {
      of: (need) => {
        const { name = '', codec = dialect.types.other } = found.get(this.#idOf(need))!;
        const value = 'aggregate' in need ? need.aggregate : need;
        const constraints = CONSTRAINTS.exec(name)![0].toLowerCase();
        return new Expression(codec.convert?.(value) ?? value, codec, dialect, {
          isNullable: !constraints.includes('not null'),
          isUnique: constraints.includes('unique'),
        });
      },
      names: learned.map(({ name }) => name).join('\n'),
      signature: learned.length
        ? {
            query: sql`(${this.#probe(probed, [dialect.joinLines(names)])})`,
            expected: learned.map(({ signature }) => signature).join('\n'),
          }
        : undefined,
    };
  }

  /** The cache key. An expression's type depends on the types of its parameters, but not on their values. */
  #idOf(need: UntypedExpression): string {
    return remember(this.#ids, need, () => {
      const { text, params } = render(this.#sqlOf(need), this.database.dialect);
      return [text, ...params.map((param) => typeof param)].join();
    });
  }

  /** An aggregate becomes a subquery that returns no row, so that it cannot divide by a count of zero. */
  #sqlOf(need: UntypedExpression): Sql {
    if (!('aggregate' in need)) return need;
    return sql`(${this.relation.where(NEVER).select([need.aggregate])} HAVING count(*) > 0)`;
  }

  #typeOf(need: UntypedExpression, index: number, known: string | undefined): Sql {
    const empty = this.relation.where(NEVER).select([sql`${this.#sqlOf(need)} AS sw__value`]);
    return this.database.dialect.types.typeOf!(aliasOf(index), known, empty);
  }

  #unknownAmong(needs: readonly UntypedExpression[]): UntypedExpression[] {
    if (!this.database.dialect.types.typeOf) return [];
    return needs.filter((need) => !this.#types.has(this.#idOf(need)));
  }

  /** Selects from one row, in which each need is a NULL of its type under its `aliasOf`. */
  #probe(needs: readonly UntypedExpression[], columns: readonly Sql[]): Sql {
    const noRows = this.relation
      .where(NEVER)
      .select(needs.map((need, index) => sql`${this.#sqlOf(need)} AS ${aliasOf(index)}`));
    // Without the limit, MariaDB would move the condition into the join, and read every record.
    return sql`SELECT ${columns} FROM (SELECT 1) AS sw__one LEFT JOIN (${noRows} LIMIT 0) AS sw__none ON 1 = 1`;
  }

  async #lookUp(all: readonly UntypedExpression[], signal: AbortSignal | undefined): Promise<void> {
    const needs = [...new Map(all.map((need) => [this.#idOf(need), need])).values()];
    const { dialect } = this.database;
    const { detailsOf, needsSecondLookup, other } = dialect.types;
    const queryTypes = async (known: readonly string[]): Promise<Required<Type>[]> => {
      const columns = needs.flatMap((need, index) => {
        const [x, column] = [aliasOf(index), this.relation.tableColumnOf(this.#sqlOf(need))];
        return [
          sql`${this.#typeOf(need, index, known[index])} AS ${x}_type`,
          sql`${detailsOf?.(x, column) ?? sql`''`} AS ${x}_details`,
        ];
      });
      const [row] = await this.database.fetch(this.#probe(needs, columns), signal);
      // A stub of `run` may give no rows at all. The types then stay unknown.
      return (row ? needs : []).map((_, index) => {
        const signature = fieldToText(row![`sw__c${index}_type`]);
        const name = signature + fieldToText(row![`sw__c${index}_details`]);
        return { signature, name, codec: codecOf(name, dialect) ?? other };
      });
    };
    let types = await queryTypes([]);
    const signatures = types.map(({ signature }) => signature);
    if (needsSecondLookup && signatures.some(needsSecondLookup))
      types = await queryTypes(signatures);
    for (const [index, type] of types.entries()) this.#types.set(this.#idOf(needs[index]!), type);
  }
}
