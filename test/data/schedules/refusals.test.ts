import { schedule } from 'spanwise';
import { expect, it } from 'vitest';
import { refusal } from '../../support/read';
import { event, programme } from '../../support/schedules';

const DATED = 'ok 2026-06-01T09:00 2026-06-01T10:00 A';

const expectRefusal = (run, code, text) => {
  const error = refusal(run);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(text)]);
};

it.each([
  [{ from: undefined }, 'its start (the field "from") is missing'],
  [{ to: ' ' }, 'is missing'],
  [{ from: 'soon' }, '"soon" is no time'],
  [{ from: '2026-02-30T09:00' }, 'is no time'],
  [{ to: new Date(Number.NaN) }, '"Invalid Date" is no time'],
  [{ from: 9 }, '9 is no time'],
  [{ from: 1_780_000_000 }, 'A timestamp is in milliseconds'],
  [{ room: { id: 1 } }, 'an object cannot be a group'],
  [{ to: {} }, 'an object is no time'],
  [{ to: '10:00' }, 'is a time of day, unlike the start of the first event'],
  [{ to: '2026-06-01T08:59' }, 'its end "2026-06-01T08:59" is before its start "2026-06-01T09:00"'],
])('names the event with %o', (change, text) => {
  for (const layout of ['grid', 'agenda']) {
    const run = () => programme([DATED, event(DATED, { title: 'Keynote', ...change })], { layout });
    expectRefusal(run, 'invalid-value', 'At event 1 ("Keynote"): ');
    expectRefusal(run, 'invalid-value', text);
  }
});

it.each([
  ['22:00 02:00', 'give dates or a later dayStart'],
  ['09:00 24:01', 'is no time'],
  ['09:00 09:60', 'is no time'],
  ['09:00 13:00pm', 'is no time'],
  ['09:00 2026-06-01', 'is a date, unlike'],
])('refuses the times of day %s', (times, text) => {
  expectRefusal(() => programme([`a ${times} A`]), 'invalid-value', text);
});

it('refuses times of day that cross dayStart', () => {
  expectRefusal(
    () => programme(['a 05:00 13:00 A'], { dayStart: '06:00' }),
    'invalid-value',
    'crosses dayStart',
  );
});

it('refuses too many plenaries in too many rooms before booking them', () => {
  const events = Array.from({ length: 8000 }, (_, at) => `a 09:00 10:00${at % 2 ? ` ${at}` : ''}`);
  expectRefusal(
    () => programme(events, { spansAll: ({ room }) => !room }),
    'limit',
    '16000000 slots',
  );
});

it('names an event whose render fails for the same cause', () => {
  const render = ({ from }) => from.slice(0, 5);
  expectRefusal(
    () => programme([{ title: 'Lost' }], { render }),
    'invalid-value',
    'event 0 ("Lost")',
  );
});

it.each(['start', 'render', 'cellProps', 'spansAll'])(
  'names the event at which %s throws',
  (option) => {
    const fail = () => {
      throw new Error('No.');
    };
    expectRefusal(() => programme([DATED], { [option]: fail }), 'callback', 'event 0 ("ok")');
  },
);

it.each([
  [{ rows: ['room'], cols: ['room'] }, 'cols or rows'],
  [{ step: -5 }, 'step is'],
  [{ step: 0.5 }, 'step is'],
  [{ step: '30' }, 'step is'],
  [{ step: 'day', from: '08:00' }, 'needs dates'],
  [{ from: 'soon' }, 'from is "soon", which is no time'],
  [{ from: '10:00', to: '09:00' }, 'must be later than from'],
  [{ from: '2026-06-02', to: '2026-06-02' }, 'must be later than from'],
  [{ dayStart: '6' }, 'dayStart is a time of day'],
  [{ overlap: 'stack' }, 'overlap is'],
  [{ layout: 'list' }, 'layout is'],
  [{ subtotals: true }, 'nothing to total'],
  [{ cols: [{ field: 'room', top: 2 }] }, 'no option "top"'],
])('refuses the options %o', (options, text) => {
  expectRefusal(() => programme([DATED], options), 'invalid-option', text);
});

it('refuses what times of day cannot have, and options without start', () => {
  expectRefusal(
    () => programme(['a 09:00 10:00'], { step: 'day' }),
    'invalid-option',
    'needs dates',
  );
  expectRefusal(
    () => programme(['a 09:00 10:00'], { from: '2026-06-01' }),
    'invalid-option',
    'only times of day',
  );
  expectRefusal(() => schedule([], { end: 'to' }), 'invalid-option', 'needs start and end');
});

it.each([
  ['an open end', ['a 2026-01-01 9999-12-31 A'], { step: 30 }],
  ['an open end by day', ['a 2026-01-01 9999-12-31 A'], { step: 'day' }],
  ['a long range', [DATED], { step: 1, from: '2026-01-01', to: '9000-01-01' }],
  ['small steps', ['a 2026-01-01 2036-01-01 A'], { step: 1 }],
  [
    'many rooms',
    Array.from({ length: 30 }, (_, at) => `a 2026-01-01 2027-01-01 ${at}`),
    { step: 1 },
  ],
  ['many long events', new Array(5000).fill('a 2026-01-01 2126-01-01 A'), { step: 60 }],
])('refuses an axis past the limit for %s', (_, events, options) => {
  expectRefusal(() => programme(events, options), 'limit', 'The times from 2026-01-01 to');
});
