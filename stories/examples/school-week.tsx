import { schedule } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const DAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];

const lessons = [
  { subject: 'Maths', day: 'Monday', from: '08:00', to: '09:30' },
  { subject: 'English', day: ['Tuesday', 'Thursday'], from: '08:00', to: '08:45' },
  { subject: 'History', day: 'Tuesday', from: '08:45', to: '09:30' },
  { subject: 'Sport', day: 'Wednesday', from: '08:00', to: '09:30' },
  { subject: 'Maths', day: 'Thursday', from: '08:45', to: '09:30' },
  { subject: 'Music', day: 'Friday', from: '08:45', to: '09:30' },
  { subject: 'Break', from: '09:30', to: '09:50' },
  { subject: 'French', day: 'Monday', from: '09:50', to: '10:35' },
  { subject: 'Latin', day: 'Monday', from: '09:50', to: '10:35' },
  { subject: 'Art', day: 'Monday', from: '10:35', to: '11:20' },
  { subject: 'Science', day: 'Tuesday', from: '09:50', to: '11:20' },
  { subject: 'English', day: 'Wednesday', from: '09:50', to: '10:35' },
  { subject: 'Maths', day: 'Wednesday', from: '10:35', to: '11:20' },
  { subject: 'History', day: 'Thursday', from: '09:50', to: '11:20' },
  { subject: 'Science', day: 'Friday', from: '09:50', to: '10:35' },
  { subject: 'Class council', day: 'Friday', from: '10:35', to: '11:20' },
];

const HUES: Record<string, number> = {
  Maths: 255,
  English: 25,
  History: 75,
  Science: 150,
  Sport: 200,
};

const week = schedule(lessons, {
  start: 'from',
  end: 'to',
  cols: [{ field: 'day', order: DAYS }],
  spansAll: ({ day }) => !day,
  render: ({ subject }) => subject,
  cellProps: ({ subject, day }) => ({
    style: { '--spanwise-event': day ? `oklch(0.62 0.16 ${HUES[subject] ?? 310})` : 'gray' },
  }),
  caption: 'Class 7b',
  locale: 'en-GB',
});

export default function SchoolWeek() {
  return (
    <Table grid={week} className="spanwise" style={{ '--spanwise-room-width': '9.5rem' }} scroll />
  );
}
