import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, it } from 'vitest';
import { slotsOf } from '../../support/read';
import { programme, titleIn } from '../../support/schedules';
import { SEEDED } from '../../support/tables';

// The naive model asks Temporal for the day and the time of each quarter of an hour.

const QUARTER = 900_000;
const CHANGES = [
  ['Europe/Berlin', '2026-03-29T01:00Z'],
  ['Europe/Berlin', '2026-10-25T01:00Z'],
  ['America/Havana', '2026-03-08T05:00Z'],
  ['Australia/Lord_Howe', '2026-10-03T15:30Z'],
  ['Australia/Lord_Howe', '2026-04-04T15:00Z'],
];

const anyEvent = fc.tuple(
  fc.constantFrom(-96, 0, 0, 96),
  fc.integer({ min: -16, max: 16 }),
  fc.nat(20),
);
const anyCase = fc.record({
  change: fc.constantFrom(...CHANGES),
  times: fc.array(anyEvent, { minLength: 1, maxLength: 6 }),
  hours: fc.constantFrom(
    { dayStart: '00:00' },
    { dayStart: '06:00' },
    { dayStart: '12:00', from: '23:00', to: '04:00' },
    { dayStart: '06:00', from: '01:00', to: '02:00' },
  ),
  step: fc.constantFrom(undefined, 30, 120),
  isWeekView: fc.boolean(),
});

it('shows each event on each day on which it lies within the hours, when the clocks change', () => {
  fc.assert(
    fc.property(anyCase, ({ change: [timeZone, at], times, hours, step, isWeekView }) => {
      const events = times.map(([day, start, length], index) => {
        const from = Date.parse(at) + (day + start) * QUARTER;
        return { title: `e${index}`, from, to: from + length * QUARTER, room: 'A' };
      });
      const sinceDayStart = (time) =>
        (Number.parseInt(time, 10) - Number.parseInt(hours.dayStart, 10) + 24) % 24;
      const due = new Set();
      for (const { title, from, to } of events) {
        for (let time = from; time < to || time === from; time += QUARTER) {
          const clock = Temporal.Instant.fromEpochMilliseconds(time)
            .toZonedDateTimeISO(timeZone)
            .toPlainDateTime();
          const { day, hour } = clock.subtract({ hours: Number.parseInt(hours.dayStart, 10) });
          if (!hours.from || (hour >= sinceDayStart(hours.from) && hour < sinceDayStart(hours.to)))
            due.add(`${title} on ${day}`);
        }
      }

      const cols = isWeekView ? [{ field: 'from', by: 'day' }] : ['room'];
      const grid = programme(events, {
        ...hours,
        cols,
        step,
        timeZone,
        dayFormat: { day: 'numeric' },
      });
      // Without a step, an event of no length at midnight is taken for a date.
      fc.pre(
        step ||
          isWeekView ||
          hours.dayStart !== '00:00' ||
          events.some(({ from, to }) => from < to),
      );
      const [head, ...body] = slotsOf(grid);
      const shown = body.flatMap((row) =>
        row.flatMap((cell, x) =>
          cell.matches('.spanwise-event')
            ? `${titleIn(cell).split(' ')[0]} on ${(isWeekView ? head[x] : row[0]).textContent}`
            : [],
        ),
      );
      expect([...new Set(shown)].sort()).toEqual([...due].sort());
    }),
    { ...SEEDED, numRuns: 400 },
  );
});
