import dayjs from 'dayjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, it } from 'vitest';
import { parse, rowsOf, textsOf } from '../../support/read';
import { drawn, programme } from '../../support/schedules';

const timesIn = (grid) =>
  [...parse(grid).querySelectorAll('.spanwise-when')].map((one) => one.textContent);
const axisOf = (grid) =>
  rowsOf(grid, 'body').map((row) => [...row.querySelectorAll('th')].at(-1).textContent);

describe('the kinds of time', () => {
  const zone = 'Europe/Berlin';
  it.each([
    ['ISO text without a zone', (time) => `2026-06-01T${time}`],
    ['the text of PostgreSQL', (time) => `2026-06-01 ${time}:00+02`],
    ['a Date', (time) => new Date(`2026-06-01T${time}+02:00`)],
    ['a timestamp', (time) => Date.parse(`2026-06-01T${time}+02:00`)],
    ['dayjs', (time) => dayjs(`2026-06-01T${time}+02:00`)],
    ['Moment', (time) => moment(`2026-06-01T${time}+02:00`)],
    ['Luxon', (time) => DateTime.fromISO(`2026-06-01T${time}`, { zone })],
    ['a ZonedDateTime', (time) => Temporal.ZonedDateTime.from(`2026-06-01T${time}[${zone}]`)],
    ['a PlainDateTime', (time) => Temporal.PlainDateTime.from(`2026-06-01T${time}`)],
    ['a PlainTime', (time) => Temporal.PlainTime.from(time)],
    ['a time of day', (time) => time],
    ['a time of SQL', (time) => `${time}:00`],
    ['a time with AM and PM', (time) => ({ '11:30': '11:30 AM', '13:00': '1pm' })[time]],
  ])('reads %s', (_, make) => {
    const grid = programme([{ title: 'a', from: make('11:30'), to: make('13:00'), room: 'A' }], {
      step: 30,
      timeZone: zone,
    });
    expect([drawn(grid), ...timesIn(grid)]).toEqual([
      'Time | A / 11:30 | a(r3) / 12:00 / 12:30',
      '11:30 – 13:00',
    ]);
  });

  it('follows the locale, or timeFormat, and shows seconds where there are any', () => {
    const events = ['a 13:00 13:00:30 A', 'b 13:00:30 14:00 A'];
    expect(
      axisOf(programme(events, { locale: undefined }))
        .join()
        .replace(/\s/g, ' '),
    ).toBe('1:00 PM,1:00:30 PM');
    expect(axisOf(programme(events, { timeFormat: { hour: '2-digit' } }))).toEqual(['13', '13']);
  });

  it('works before 1970', () => {
    expect(drawn(programme(['a 1965-03-01T09:10 1965-03-01T10:00 A'], { step: 30 }), 'body')).toBe(
      '09:00 | / 09:10 | a(r2) / 09:30',
    );
  });
});

describe('the axis', () => {
  it('has empty steps between events, and without a step only their starts and ends', () => {
    const events = ['a 09:00 09:30 A', 'b 10:30 11:30 A'];
    expect(drawn(programme(events, { step: 30 }), 'body')).toBe(
      '09:00 | a / 09:30 | / 10:00 | / 10:30 | b(r2) / 11:00',
    );
    expect(drawn(programme(events), 'body')).toBe('09:00 | a / 09:30 | / 10:30 | b');
  });

  it('cuts a step for the events within it, and tells the theme the share of each part', () => {
    const grid = programme(['a 09:00 09:10 A', 'b 09:10 09:15 A'], { step: 30 });
    expect(drawn(grid, 'body')).toBe('09:00 | a / 09:10 | b / 09:15 |');
    expect(
      rowsOf(grid, 'body').map(({ style }) => style.getPropertyValue('--spanwise-share')),
    ).toEqual(['0.333', '0.167', '0.5']);
  });

  it('begins steps that do not divide an hour at the first event, or at from', () => {
    expect(axisOf(programme(['a 08:00 09:30 A'], { step: 45 }))).toEqual(['08:00', '08:45']);
    expect(axisOf(programme(['a 09:30 10:30 A'], { step: 60, from: '08:30' }))).toEqual([
      '08:30',
      '09:30',
    ]);
  });

  it('gives an event without duration a line of its own, where it overlaps no neighbour', () => {
    const events = ['a 08:30 09:00 A', 'doors 09:00 09:00 A', 'b 09:00 09:30 A'];
    const grid = programme(events, { step: 30, overlap: 'error' });
    expect([drawn(grid, 'body'), timesIn(grid)[1]]).toEqual([
      '08:30 | a / 09:00 | doors / 09:00 | b',
      '09:00',
    ]);
  });

  it('covers from and to, and cuts events to them with a mark', () => {
    const events = [
      'early 06:00 08:00 A',
      'a 07:00 09:00 A',
      'b 10:00 12:00 A',
      'late 11:00 11:00 A',
    ];
    expect(drawn(programme(events, { step: 60, from: '08:00', to: '11:00' }), 'body')).toBe(
      '08:00 | a (continued) / 09:00 | / 10:00 | b (continues)',
    );
  });

  it('applies times of day in from and to to each day', () => {
    const events = [
      'a 2026-06-01T09:00 2026-06-01T10:00 A',
      'b 2026-06-03T08:00 2026-06-03T09:00 A',
    ];
    expect(
      drawn(
        programme(events, { step: 60, from: '08:00', to: '10:00', dayFormat: { day: 'numeric' } }),
        'body',
      ),
    ).toBe('1(r2) | 08:00 | / 09:00 | a / 3(r2) | 08:00 | b / 09:00 |');
  });

  it('reaches from a single date to the events', () => {
    const events = ['a 2026-06-01T09:00 2026-06-01T10:00 A'];
    expect(axisOf(programme(events, { step: 60, from: '2026-06-01T07:00' }))).toEqual([
      '07:00',
      '08:00',
      '09:00',
    ]);
    expect(axisOf(programme(events, { step: 60, to: '2026-06-01T11:00' }))).toEqual([
      '09:00',
      '10:00',
    ]);
  });

  it('says that there is no data, unless a range gives it lines', () => {
    expect(drawn(programme([]), 'body')).toBe('No data');
    const cols = [{ field: 'room', order: ['A'], keepEmpty: true }];
    expect(drawn(programme([], { cols, step: 60, from: '08:00', to: '10:00' }))).toBe(
      'Time | A / 08:00 | / 09:00 |',
    );
  });
});

describe('days', () => {
  const night = ['party 2026-06-01T22:00 2026-06-02T02:00 A'];

  it('continue an event after midnight, with a mark and its whole time', () => {
    const grid = programme(night, { step: 120 });
    expect(drawn(grid, 'body')).toMatch(
      /^Mon,? 1 Jun 2026 \| 22:00 \| party \(continues\) \/ Tue,? 2 Jun 2026 \| 00:00 \| party \(continued\)$/,
    );
    expect(timesIn(grid)).toEqual(new Array(2).fill('1 Jun, 22:00 – 2 Jun, 02:00'));
  });

  it('keep the night together with dayStart, and need no label if there is one', () => {
    for (const events of [night, ['party 22:00 02:00 A']]) {
      expect(drawn(programme(events, { step: 120, dayStart: '06:00' }), 'body')).toBe(
        '22:00 | party(r2) / 00:00',
      );
    }
  });

  it.each(['24:00', '00:00'])('end at %s', (end) => {
    expect(drawn(programme([`a 23:00 ${end} A`], { step: 60 }), 'body')).toBe('23:00 | a');
  });

  it('last from dayStart to dayStart, with or without dates', () => {
    for (const event of ['duty 08:00 08:00 A', 'duty 2026-06-01T08:00 2026-06-02T08:00 A']) {
      const grid = programme([event], { step: 720, dayStart: '08:00' });
      expect([drawn(grid, 'body'), ...timesIn(grid)]).toEqual([
        '08:00 | duty(r2) / 20:00',
        '08:00 – 08:00',
      ]);
    }
    expect(
      axisOf(programme(['duty 2026-06-01T08:00 2026-06-02T08:00 A'], { dayStart: '08:00' })),
    ).toEqual(['08:00']);
  });

  it('mark both ends of the middle of an event', () => {
    expect(drawn(programme(['a 07:00 20:00 A'], { from: '08:00', to: '18:00' }), 'body')).toBe(
      '08:00 | a (continued) (continues)',
    );
  });

  it('give timeFormat the real time', () => {
    const timeFormat = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' };
    expect(
      axisOf(
        programme(['a 2026-06-01T09:00 2026-06-01T10:00 A'], {
          timeFormat,
          timeZone: 'Europe/London',
        }),
      ),
    ).toEqual(['09:00 BST']);
  });

  it.each([
    ['Europe/Berlin', '2026-03-29'],
    ['Europe/Berlin', '2026-10-25'],
    ['America/New_York', '2026-11-01'],
    ['America/Havana', '2026-03-08'],
    ['America/Havana', '2026-11-01'],
    ['America/Santiago', '2026-04-04'],
    ['Australia/Lord_Howe', '2026-04-05'],
    ['Australia/Lord_Howe', '2026-10-04'],
  ])('have the hours of %s on %s', (timeZone, from) => {
    const day = Temporal.PlainDate.from(from);
    const start = day.toZonedDateTime(timeZone);
    expect(start.hoursInDay).not.toBe(24);
    const expected = Array.from({ length: start.hoursInDay * 2 }, (_, at) =>
      start
        .add({ minutes: 30 * at })
        .toPlainTime()
        .toString()
        .slice(0, 5),
    );
    const axis = axisOf(programme([`a ${from} ${day.add({ days: 1 })} A`], { step: 30, timeZone }));
    expect(axis.map((text) => text.slice(0, 5))).toEqual(expected);
    expect(new Set(axis).size).toBe(expected.length);
  });

  it('keep the times of long steps when the clocks change', () => {
    const axis = (day) =>
      axisOf(
        programme([`a ${day}T00:00 ${day}T08:00 A`], { step: 120, timeZone: 'Europe/Berlin' }),
      );
    expect(axis('2026-03-29')).toEqual(['00:00', '04:00', '06:00']);
    expect(axis('2026-10-25')).toEqual(['00:00', '02:00 UTC+2', '02:00 UTC+1', '04:00', '06:00']);
  });

  it('move a time that the clocks skip to the change', () => {
    expect(
      timesIn(programme(['a 2026-03-29T02:30 2026-03-29T03:15 A'], { timeZone: 'Europe/Berlin' })),
    ).toEqual(['03:00 – 03:15']);
  });
});

describe('an axis of days', () => {
  const across = { rows: ['room'], step: 'day' };

  it('runs under months, with the days between events', () => {
    const grid = programme(['a 2026-01-30 2026-02-02 A', 'b 2026-02-03 2026-02-04 A'], across);
    expect(drawn(grid)).toBe(
      'Room(r2) | January 2026(c2) | February 2026(c3) / 30 | 31 | 1 | 2 | 3 / A | a(c3) | | b',
    );
    expect(timesIn(grid)).toEqual(['30 Jan 2026 – 1 Feb 2026', '3 Feb 2026']);
  });

  it('cuts a day on which one stay ends and the next begins', () => {
    const grid = programme(
      ['a 2026-01-01T14:00 2026-01-02T11:00 A', 'b 2026-01-02T14:00 2026-01-03T00:00 A'],
      across,
    );
    expect(drawn(grid)).toBe('Room(r2) | January 2026(c5) / 1(c2) | 2(c3) / A | | a(c2) | | b');
    expect(timesIn(grid)[0]).toBe('1 Jan, 14:00 – 2 Jan, 11:00');
  });

  it('takes a date for the whole of its day, in any time zone and with any dayStart', () => {
    const options = {
      ...across,
      timeZone: 'America/Los_Angeles',
      dayStart: '14:00',
      from: '2026-03-07',
      to: '2026-03-11',
    };
    expect(
      textsOf(programme(['a 2026-03-08 2026-03-10 A'], options), 'body')[0].map(Boolean),
    ).toEqual([true, false, true, true, false]);
  });

  it('is the default for whole days, with a line only where something starts or ends', () => {
    expect(
      drawn(
        programme(['a 2026-01-05 2026-01-19 A', 'b 2026-01-12 2026-02-01 B'], { rows: ['room'] }),
      ),
    ).toBe('Room(r2) | January 2026(c3) / 5 | 12 | 19 / A | a(c2) | / B | | b(c2)');
  });

  it('stays one if an event outside the range has times', () => {
    const events = ['a 2026-01-05 2026-01-07 A', 'b 2027-01-05T09:00 2027-01-05T10:00 A'];
    expect(drawn(programme(events, { rows: ['room'], to: '2026-01-07' }))).toBe(
      'Room(r2) | January 2026 / 5 / A | a',
    );
  });

  it("has the months of the locale's calendar", () => {
    const grid = programme(['a 2026-03-19 2026-03-23 A'], { ...across, locale: 'en-u-ca-persian' });
    expect(drawn(grid, 'head')).toMatch(
      /Esfand.*\(c2\) \| Farvardin.*\(c2\) \/ 28 \| 29 \| 1 \| 2$/,
    );
  });

  it('cuts an open end to the range', () => {
    const grid = programme(['a 2026-01-01 9999-12-31 A'], { ...across, to: '2026-01-03' });
    expect(drawn(grid, 'body')).toBe('A | a (continues)(c2)');
  });
});

describe('a week view', () => {
  const week = { cols: [{ field: 'from', by: 'day' }], step: 60, dayFormat: { weekday: 'short' } };

  it('puts days side by side, and continues an event in the next', () => {
    const events = ['a 2026-06-01T22:00 2026-06-02T01:00', 'b 2026-06-02T22:00 2026-06-02T23:00'];
    expect(drawn(programme(events, { ...week, step: undefined }))).toBe(
      'Time | Mon | Tue / 00:00 | | a (continued) / 01:00 | | / 22:00 | a (continues)(r2) | b / 23:00 |',
    );
    expect(drawn(programme(events, { ...week, dayStart: '06:00' }))).toBe(
      'Time | Mon | Tue / 22:00 | a(r3) | b / 23:00 | / 00:00 |',
    );
  });

  it('follows the time zone, with functions as fields too', () => {
    const options = {
      ...week,
      start: ({ from }) => from,
      cols: [{ field: ({ from }) => from, by: 'day' }],
      timeZone: 'Asia/Tokyo',
    };
    expect(drawn(programme(['a 2026-06-01T23:00Z 2026-06-02T00:00Z'], options))).toBe(
      'Time | Tue / 08:00 | a',
    );
  });

  it('shows the days of its range, and no event outside it', () => {
    const events = ['a 2026-06-02T09:00 2026-06-02T10:00', 'b 2026-06-09T08:00 2026-06-09T10:00'];
    expect(drawn(programme(events, { ...week, from: '2026-06-01', to: '2026-06-04' }))).toBe(
      'Time | Mon | Tue | Wed / 09:00 | | a |',
    );
  });

  it('has the hours of from and to, even without events', () => {
    const range = { ...week, from: '2026-06-01T08:30', to: '2026-06-02T10:30' };
    expect(drawn(programme([], range))).toBe('Time | Mon | Tue / 08:30 | | / 09:30 | |');
    expect(axisOf(programme(['a 2026-06-01T09:30 2026-06-01T11:30'], range))).toEqual([
      '08:30',
      '09:30',
      '10:30',
    ]);
  });

  it('takes a field that holds the day on which a night began', () => {
    const events = [
      { title: 'a', day: '2026-06-01', from: '2026-06-02T01:00', to: '2026-06-02T02:00' },
    ];
    const cols = [{ field: 'day', by: 'day' }];
    expect(drawn(programme(events, { ...week, cols, dayStart: '06:00' }))).toBe(
      'Time | Mon / 01:00 | a',
    );
  });

  it('keeps an event that ends at a time which the clocks skip', () => {
    const events = [
      'fri 2026-03-27T22:00 2026-03-28T02:00',
      'sat 2026-03-28T22:00 2026-03-29T02:00',
    ];
    const night = {
      step: 240,
      dayStart: '06:00',
      from: '22:00',
      to: '02:00',
      timeZone: 'Europe/Berlin',
    };
    expect(drawn(programme(events, { ...week, ...night }), 'body')).toBe('22:00 | fri | sat');
  });

  it('keeps apart the events of an hour that the clocks repeat', () => {
    const events = [
      'sat 2026-10-24T02:00 2026-10-24T04:00',
      'first 2026-10-25T02:00+02:00 2026-10-25T02:00+01:00',
      'second 2026-10-25T02:00+01:00 2026-10-25T03:00',
    ];
    expect(drawn(programme(events, { ...week, timeZone: 'Europe/Berlin' }))).toBe(
      'Time | Sat | Sun / 02:00 UTC+2 | sat(r3) | first / 02:00 UTC+1 | second / 03:00 |',
    );
  });

  it('keeps the times of day when the clocks go forward', () => {
    const events = [
      'sat 2026-03-28T09:00 2026-03-28T10:00',
      'sun 2026-03-29T09:00 2026-03-29T10:00',
    ];
    expect(drawn(programme(events, { ...week, timeZone: 'Europe/Berlin' }), 'body')).toBe(
      '09:00 | sat | sun',
    );
  });
});
