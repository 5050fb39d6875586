import { schedule } from 'spanwise';
import { Table } from 'spanwise/preact';
import 'spanwise/style.css';

const talks = [
  { title: 'Opening', from: '09:00', to: '09:30', room: ['Hall', 'Studio'] },
  { title: 'Tabular figures', from: '09:30', to: '10:30', room: 'Hall' },
  { title: 'Right to left', from: '10:30', to: '11:00', room: 'Hall' },
  { title: 'Letterpress', from: '09:30', to: '11:00', room: 'Studio' },
  { title: 'Type clinic', from: '10:00', to: '11:00', room: 'Studio' },
  { title: 'Coffee', from: '11:00', to: '11:30', isBreak: true },
];

const programme = schedule(talks, {
  start: 'from',
  end: 'to',
  cols: ['room'],
  step: 30,
  spansAll: 'isBreak',
  locale: 'en-GB',
});

export default function Programme() {
  return <Table grid={programme} className="spanwise" />;
}
