import { example } from '../example';

export default { title: 'Build/Timetables' };

export const Programme = example('programme');
export const SchoolWeek = example('school-week');
export const WeekView = example('week-view');
