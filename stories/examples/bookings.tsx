import { schedule } from 'spanwise';
import { VirtualTable } from 'spanwise/preact/virtual';
import 'spanwise/style.css';

const day = (offset: number) => new Date(Date.UTC(2027, 0, 1 + offset));

// A year of made-up stays in 200 rooms. Now and then a room is booked twice.
const bookings = Array.from({ length: 200 }, (_, at) => {
  const stays = [];
  for (let from = ((at * 7) % 9) - 4; from < 365; ) {
    const seed = Math.abs(at * 131 + from * 17 + stays.length ** 2);
    const nights = 2 + (seed % 8);
    stays.push({
      floor: `Floor ${1 + Math.floor(at / 20)}`,
      room: 101 + 100 * Math.floor(at / 20) + (at % 20),
      code: `B${1000 + ((seed * 37) % 9000)}`,
      isPaid: seed % 5 > 0,
      arrival: day(from),
      departure: day(from + nights),
    });
    from += nights + (at % 25 === 2 && stays.length === 1 ? -2 : seed % 3);
  }
  return stays;
}).flat();

const chart = schedule(bookings, {
  start: 'arrival',
  end: 'departure',
  rows: ['floor', 'room'],
  step: 'day',
  from: '2027-01-01',
  to: '2028-01-01',
  render: ({ code }) => code,
  cellProps: ({ isPaid }) => !isPaid && { style: { '--spanwise-event': '#d08700' } },
  caption: 'Bookings in 2027',
});

export default function Bookings() {
  return (
    <VirtualTable
      grid={chart}
      className="spanwise spanwise-sticky-head spanwise-sticky-stub"
      height={480}
    />
  );
}
