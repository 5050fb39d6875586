import { example } from './example';

export default { title: 'Rules' };

export const Totals = example('totals');
export const HeatMap = example('heat-map');
export const DataBars = example('data-bars');
export const Positions = example('positions');
export const Kinds = example('kinds');
export const RunningTotal = example('running-total');
export const Formulas = example('formulas');
export const TwoYears = example('two-years');
