import { type ScheduleOptions, schedule } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

type Track = 'plenary' | 'talk' | 'workshop' | 'pause';

const on = (day: string, list: [string, string, Track, string, (string | string[])?][]) =>
  list.map(([from, to, track, title, room]) => ({
    from: `${day}T${from}`,
    to: `${day}T${to}`,
    track,
    title,
    room,
  }));

const talks = [
  ...on('2027-05-13', [
    ['09:00', '10:00', 'plenary', 'Five centuries of tables', 'Hall'],
    ['10:00', '10:30', 'talk', 'Tabular figures', 'Hall'],
    ['10:30', '11:30', 'talk', 'Rules and white space', 'Hall'],
    ['10:00', '12:00', 'workshop', 'Setting a timetable', 'Studio'],
    ['11:00', '12:00', 'workshop', 'Type clinic', 'Studio'],
    ['10:00', '10:45', 'talk', 'Small screens', 'Library'],
    ['10:45', '11:30', 'talk', 'Colour that reads', 'Library'],
    ['12:00', '13:00', 'pause', 'Lunch'],
    ['13:00', '14:00', 'talk', 'Lightning talks', ['Hall', 'Studio']],
    ['13:00', '14:30', 'workshop', 'An annual report in an afternoon', 'Library'],
  ]),
  ...on('2027-05-14', [
    ['09:30', '10:30', 'talk', 'Tables for screen readers', 'Hall'],
    ['09:30', '11:00', 'workshop', 'Letterpress', 'Studio'],
    ['09:30', '10:30', 'talk', 'Right to left', 'Library'],
    ['10:00', '11:00', 'talk', 'Footnotes', 'Library'],
    ['11:00', '11:30', 'pause', 'Coffee'],
    ['11:30', '12:30', 'plenary', 'Closing panel', 'Hall'],
  ]),
];

const COLOURS = { plenary: '#d08700', talk: '#1f7ae0', workshop: '#1d9a52', pause: '#8a8a8a' };

const options: ScheduleOptions<(typeof talks)[number]> = {
  start: 'from',
  end: 'to',
  cols: [{ field: 'room', order: ['Hall', 'Studio', 'Library'] }],
  step: 30,
  spansAll: ({ track }) => track === 'plenary' || track === 'pause',
  cellProps: ({ track }) => ({ style: { '--spanwise-event': COLOURS[track] } }),
  dayFormat: { weekday: 'long' },
  caption: 'Typography days',
  locale: 'en-GB',
  className: 'spanwise',
};
const timetable = schedule(talks, options);
const agenda = schedule(talks, { ...options, layout: 'agenda' });

// In an app, these rules belong in your style sheet.
const SWITCH = `
  #programme { container-type: inline-size; width: 52rem; max-width: 100% }
  @container (max-width: 44rem) { #programme .spanwise-schedule { display: none } }
  @container not (max-width: 44rem) { #programme .spanwise-agenda { display: none } }
`;

export default function Conference() {
  return (
    <div id="programme">
      <link rel="stylesheet" href={`data:text/css,${encodeURIComponent(SWITCH)}`} />
      <Table grid={timetable} />
      <Table grid={agenda} />
    </div>
  );
}
