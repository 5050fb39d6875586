import fc from 'fast-check';
import { query } from 'spanwise';
import { expect, it } from 'vitest';
import { assignedHeaders, modelOf } from '../../support/headers';
import { programme, titleIn } from '../../support/schedules';
import { SEEDED } from '../../support/tables';

// The naive model counts minutes from the start of 1 June 2026, and reads all else from the printed table.

const ROOMS = ['A', 'B', 'C', 'D'];
const DAY = 1440;
const iso = (minute) => new Date(Date.UTC(2026, 5, 1, 0, minute)).toISOString().slice(0, 16);
const range = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

const anyEvent = fc.record({
  start: fc
    .tuple(fc.constantFrom(1, 2), fc.integer({ min: 120, max: 143 }))
    .map(([day, at]) => day * DAY + at * 10),
  length: fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: 1, max: 12 }) },
    fc.integer({ min: 13, max: 200 }),
  ),
  room: fc.oneof(
    { weight: 4, arbitrary: fc.subarray(ROOMS.slice(0, 3), { minLength: 1, maxLength: 1 }) },
    fc.shuffledSubarray(ROOMS, { minLength: 2 }),
  ),
  spansAll: fc.nat(9).map((chance) => chance === 9),
});
const anyCase = fc.record({
  events: fc.array(anyEvent, { minLength: 1, maxLength: 14, size: 'max' }).map((events) =>
    events.map((one, at) => {
      const end = one.start + one.length * 10;
      return { ...one, end, title: `e${at}`, from: iso(one.start), to: iso(end) };
    }),
  ),
  step: fc.constantFrom(undefined, 30, 45, 60, 120),
  dayStart: fc.constantFrom(0, 360, 1290),
  axis: fc.constantFrom('cols', 'rows'),
  isTransposed: fc.boolean(),
});

function build({ events, step, dayStart, axis, isTransposed }) {
  const grid = programme(events, {
    [axis]: [{ field: 'room', order: ROOMS, keepEmpty: true }],
    step,
    dayStart: iso(dayStart).slice(-5),
    spansAll: 'spansAll',
    dayFormat: { day: 'numeric' },
  });
  return isTransposed ? query(grid).transpose() : grid;
}

/** The cells by line of time and by lane, with the first minute of each line and the room of each lane. */
function read(model, { events, dayStart, axis, isTransposed }) {
  const { slots: given } = model;
  const isDown = (axis === 'cols') !== isTransposed;
  const slots = isDown ? given : given[0].map((_, x) => given.map((row) => row[x]));
  const [[...head], ...body] = slots;
  const stub = head.findIndex(({ textContent }) => textContent === 'A');
  const firstDay = Math.floor((Math.min(...events.map(({ start }) => start)) - dayStart) / DAY);
  const lines = body.map((row) => {
    const [hours, minutes] = row[stub - 1].textContent.split(':').map(Number);
    const day = stub > 1 ? row[0].textContent - 1 : firstDay;
    const time = hours * 60 + minutes;
    return { day, minute: day * DAY + time + (time < dayStart ? DAY : 0), cells: row.slice(stub) };
  });
  return { lines, rooms: head.slice(stub).map(({ textContent }) => textContent) };
}

const roomsOf = ({ spansAll, room }) => (spansAll ? ROOMS : room);
const isOn = ({ start, end }, minute) => start <= minute && minute < end;
const nameIn = (cell) => titleIn(cell).split(' ')[0];
const check = (test) =>
  fc.assert(
    fc.property(anyCase, (given) => {
      const model = modelOf(build(given));
      test(given, read(model, given), model);
    }),
    SEEDED,
  );

it('shows each event at exactly its times and in exactly its rooms', () => {
  check(({ events, dayStart }, { lines, rooms }) => {
    const dayOf = (minute) => Math.floor((minute - dayStart) / DAY);
    // Each minute that any event has must lie on a line, and so must those that follow within its day's lines.
    for (let minute = DAY; minute < 5 * DAY; minute += 5) {
      const line = lines.findLast((one) => one.minute <= minute && one.day === dayOf(minute));
      const isCovered =
        events.some((one) => isOn(one, minute)) ||
        (line && line !== lines.findLast(({ day }) => day === line.day));
      for (const room of isCovered ? ROOMS : []) {
        const shown = line.cells
          .filter((_, x) => rooms[x] === room)
          .map(nameIn)
          .filter(Boolean);
        const due = events.filter((one) => isOn(one, minute) && roomsOf(one).includes(room));
        expect(`${[...new Set(shown)].sort()}`).toBe(`${due.map(({ title }) => title).sort()}`);
      }
    }
  });
});

it('has even steps, and other lines only where an event starts or ends', () => {
  check(({ events, step }, { lines }) => {
    const cuts = new Set(events.flatMap(({ start, end }) => [start, end]));
    for (const day of new Set(lines.map((line) => line.day))) {
      const minutes = lines.filter((line) => line.day === day).map(({ minute }) => minute);
      const [first, last] = [minutes[0], minutes.at(-1)];
      const isDue = (minute) =>
        minute === first || cuts.has(minute) || (minute - first) % step === 0;
      expect(minutes).toEqual(range(first, last + 1).filter(isDue));
    }
  });
});

it('gives each room as many lanes as it has events at one time', () => {
  check(({ events }, { rooms }) => {
    const depthOf = (room) => {
      const own = events.filter((one) => roomsOf(one).includes(room));
      return Math.max(1, ...own.map(({ start }) => own.filter((one) => isOn(one, start)).length));
    };
    expect(rooms).toEqual(ROOMS.flatMap((room) => new Array(depthOf(room)).fill(room)));
  });
});

it('makes one cell of an event for each day and room, as wide as it can be', () => {
  check(({ events }, { lines, rooms }) => {
    for (const { title } of events) {
      const own = lines.filter(({ cells }) => cells.some((cell) => nameIn(cell) === title));
      for (const day of new Set(own.map((line) => line.day))) {
        const ofDay = own.filter((line) => line.day === day);
        for (const room of ROOMS) {
          const lanes = range(0, rooms.length).filter(
            (x) => rooms[x] === room && nameIn(ofDay[0].cells[x]) === title,
          );
          if (!lanes.length) continue;
          expect(new Set(ofDay.flatMap(({ cells }) => lanes.map((x) => cells[x]))).size).toBe(1);
          for (const x of [lanes[0] - 1, lanes.at(-1) + 1].filter((at) => rooms[at] === room)) {
            expect(ofDay.some(({ cells }) => cells[x].textContent)).toBe(true);
          }
        }
      }
    }
  });
});

it('heads each cell with its rooms, and gives it the start and the end of its event', () => {
  check(({ events }, { lines, rooms }, model) => {
    const roomsByCell = new Map();
    for (const { cells } of lines) {
      cells.forEach((cell, x) => {
        if (cell.textContent)
          roomsByCell.set(cell, new Set([...(roomsByCell.get(cell) ?? []), rooms[x]]));
      });
    }
    for (const [cell, own] of roomsByCell) {
      const heard = assignedHeaders(model, cell).map(({ textContent }) => textContent);
      expect(heard.filter((text) => ROOMS.includes(text)).sort()).toEqual([...own]);
      const { from, to, length } = events.find(({ title }) => title === nameIn(cell));
      if (length % 144)
        expect(cell.textContent).toMatch(new RegExp(`${from.slice(-5)} – .*${to.slice(-5)}`));
    }
  });
});

it('lists each event once in an agenda, in order of time', () => {
  fc.assert(
    fc.property(anyCase, ({ events }) => {
      const { table } = modelOf(programme(events, { layout: 'agenda', spansAll: 'spansAll' }));
      const listed = [...table.querySelectorAll('.spanwise-event')].map((cell) => {
        const own = events.find(({ title }) => title === cell.textContent);
        expect(cell.nextSibling.textContent).toBe(own.room.join(', '));
        return own;
      });
      expect(new Set(listed).size).toBe(events.length);
      expect(listed.map(({ start }) => start)).toEqual(
        events.map(({ start }) => start).sort((a, b) => a - b),
      );
    }),
    SEEDED,
  );
});
