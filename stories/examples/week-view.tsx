import { schedule } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const shifts = [
  { title: 'Early shift', from: '2027-03-01T06:00', to: '2027-03-01T14:00' },
  { title: 'Training', from: '2027-03-01T12:00', to: '2027-03-01T16:00' },
  { title: 'Late shift', from: '2027-03-02T14:00', to: '2027-03-02T22:00' },
  { title: 'Night shift', from: '2027-03-04T22:00', to: '2027-03-05T06:00' },
  { title: 'Team meeting', from: '2027-03-05T15:00', to: '2027-03-05T18:00' },
];

const week = schedule(shifts, {
  start: 'from',
  end: 'to',
  cols: [{ field: 'from', by: 'day' }],
  step: 120,
  from: '2027-03-01',
  to: '2027-03-06',
  dayFormat: { weekday: 'short', day: 'numeric' },
  locale: 'en-GB',
});

export default function WeekView() {
  return (
    <Table
      grid={week}
      className="spanwise"
      style={{ '--spanwise-room-width': '9.5rem' }}
      scroll="Shifts"
    />
  );
}
