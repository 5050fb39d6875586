import { isObject } from '../core/base/content.js';
import { readOptions } from '../core/base/options.js';

interface ByAxis {
  row?: boolean;
  col?: boolean;
}

/** Turns something on for both rows and columns, or for one of them. */
export type AxisChoice = boolean | ByAxis;

export const readAxisChoice = (given: AxisChoice | undefined, option: string): ByAxis =>
  isObject(given)
    ? readOptions<ByAxis>(given, { row: 'boolean', col: 'boolean' }, option)
    : { row: !!given, col: !!given };
