import { example } from '../example';

export default { title: 'Publish/Heat maps and sparklines' };

export const Trends = example('trends');
export const HeatMap = example('heat-map');
export const DataBars = example('data-bars');
