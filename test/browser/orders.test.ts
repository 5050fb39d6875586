import { openDuckdb } from '../server/sql/engines/duckdb';
import { testOrderScreen } from '../support/orders';

testOrderScreen(openDuckdb);
