import { openDuckdb } from '../sql/engines/duckdb';
import { testOrderScreen } from '../support/orders';

testOrderScreen(openDuckdb);
