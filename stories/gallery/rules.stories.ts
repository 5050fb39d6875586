import { example } from '../example';

export default { title: 'Build/Rules' };

export const Profit = example('profit');
export const Totals = example('totals');
export const Positions = example('positions');
export const Kinds = example('kinds');
export const RunningTotal = example('running-total');
export const Formulas = example('formulas');
export const TwoYears = example('two-years');
