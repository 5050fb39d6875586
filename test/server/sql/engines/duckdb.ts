import { DuckDBInstance } from '@duckdb/node-api';
import { runIn } from '../drivers/duckdb';
import { inDoubleQuotes, STANDARD_TYPES, toEngine } from './engine';

export async function openDuckdb() {
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
  });
  const run = runIn(instance);
  // No result may depend on the zone of the session.
  await run("SET GLOBAL TimeZone = 'Pacific/Auckland'", []);
  return toEngine({
    dialect: 'duckdb',
    run,
    close: () => instance.closeSync(),
    types: STANDARD_TYPES,
    quote: inDoubleQuotes,
    // A list of values would otherwise take the type of its roughest.
    literal: (value, kind) => (/decimal|float/.test(kind) ? `'${value}'` : undefined),
  });
}
