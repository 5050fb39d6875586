import { testOrderScreen } from '../support/orders';
import { openPostgres } from './engines/postgres';

testOrderScreen(openPostgres);
