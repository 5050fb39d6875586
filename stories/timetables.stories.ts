import { example } from './example';

export default { title: 'Timetables' };

export const Conference = example('conference');
export const SchoolWeek = example('school-week');
export const Bookings = example('bookings');
export const WeekView = example('week-view');
