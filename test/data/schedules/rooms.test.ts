import { describe, expect, it } from 'vitest';
import { parse, refusal } from '../../support/read';
import { drawn, event, programme } from '../../support/schedules';

describe('rooms', () => {
  it('nest, and take order, labels and keepEmpty', () => {
    const events = [
      event('a 09:00 10:00 B', { site: 'West' }),
      event('b 09:00 10:00 A', { site: 'East' }),
    ];
    const cols = [
      'site',
      { field: 'room', order: ['B', 'A'], labels: { A: 'Aula' }, keepEmpty: true },
    ];
    expect(drawn(programme(events, { cols }))).toBe(
      'Time(r2) | East(c2) | West(c2) / B | Aula | B | Aula / 09:00 | | b | a |',
    );
  });

  it('include one for events without a room', () => {
    const events = ['a 09:00 10:00 A', 'b 09:00 10:00', event('c 10:00 11:00', { room: [] })];
    expect(drawn(programme(events))).toBe('Time | A | (missing) / 09:00 | a | b / 10:00 | | c');
  });

  it('may be left out', () => {
    expect(drawn(programme(['a 09:00 10:00'], { cols: undefined }))).toBe(
      'Time | Event / 09:00 | a',
    );
  });

  it('are spanned by an event with a list, in pieces where they are not neighbours', () => {
    const events = ['a 09:00 10:00 D+A+B+A', 'b 09:00 10:00 C'];
    expect(drawn(programme(events), 'body')).toBe('09:00 | a(c2) | b | a');
    expect(drawn(programme(events, { rows: ['room'] }), 'body')).toBe(
      'A | a(r2) / B / C | b / D | a',
    );
  });

  it('may be listed in a text that parse splits', () => {
    const cols = [{ field: 'room', parse: (text) => text.split(';') }];
    expect(drawn(programme(['a 09:00 10:00 A;B'], { cols }))).toBe('Time | A | B / 09:00 | a(c2)');
  });
});

describe('lanes', () => {
  it('are only in the room with the overlap, and a lone event fills them', () => {
    const events = [
      'a 09:00 11:00 A',
      'b 10:00 11:00 A',
      'c 11:00 12:00 A',
      'd 09:00 10:00 B',
      'e 10:00 11:00 B',
    ];
    expect(drawn(programme(events))).toBe(
      'Time | A(c2) | B / 09:00 | a(r2) | | d / 10:00 | b | e / 11:00 | c(c2) |',
    );
  });

  it('are shared out evenly among fewer events', () => {
    const events = [...'abcd']
      .map((title) => `${title} 09:00 10:00 A`)
      .concat('e 10:00 11:00 A', 'f 10:00 11:00 A');
    expect(drawn(programme(events), 'body')).toBe('09:00 | a | b | c | d / 10:00 | e(c2) | f(c2)');
  });

  it('are chosen so that an event in two rooms stays one cell', () => {
    const events = [
      'a 09:00 10:00 A',
      'b 09:30 12:00 A',
      'c 09:00 12:00 B',
      'both 11:00 12:00 A+B',
    ];
    expect(drawn(programme(events), 'body')).toBe(
      '09:00 | | a(r2) | | c(r4) / 09:30 | b(r3) | / 10:00 | | / 11:00 | both(c2)',
    );
  });

  it('are refused with overlap: error, in either layout', () => {
    const events = ['a 09:00 10:00 A', 'b 10:00 11:00 A', 'c 09:00 11:00 B'];
    expect(drawn(programme(events, { overlap: 'error' }), 'body')).toBe(
      '09:00 | a | c(r2) / 10:00 | b',
    );
    for (const layout of ['grid', 'agenda']) {
      const { code, message } = refusal(() =>
        programme([...events, 'd 10:30 12:00 A'], { overlap: 'error', layout }),
      );
      expect([code, message]).toEqual([
        'collision',
        expect.stringContaining('event 1 ("b") and the event 3 ("d") overlap in "A" at 10:30'),
      ]);
    }
  });
});

describe('spansAll', () => {
  const all = { spansAll: ({ title }) => title === 'all' };

  it('covers every room, adds none of its own, and names its own in the cell', () => {
    const grid = programme(['a 09:00 10:00 A', 'b 09:00 10:00 B', 'all 10:00 11:00 Aula'], all);
    expect(drawn(grid)).toBe('Time | A | B / 09:00 | a | b / 10:00 | all(c2)');
    expect(parse(grid).querySelector('[colspan] .spanwise-when').textContent).toBe(
      '10:00 – 11:00, Aula',
    );
  });

  it('passes beside a workshop that runs through it', () => {
    const events = ['a 09:00 10:00 B', 'all 10:00 11:00', 'long 09:00 11:00 A'];
    expect(drawn(programme(events, all), 'body')).toBe('09:00 | long(r2) | | a / 10:00 | all(c2)');
  });

  it('covers all sites, but only its own day', () => {
    const events = [
      event('a 2026-06-01T09:00 2026-06-01T10:00 A', { site: 'East' }),
      event('b 2026-06-01T09:00 2026-06-01T10:00 B', { site: 'West' }),
      event('c 2026-06-02T09:00 2026-06-02T10:00 A', { site: 'East' }),
      event('all 2026-06-01T10:00 2026-06-01T11:00 A', { site: 'East' }),
      event('all 2026-06-03T10:00 2026-06-03T11:00'),
    ];
    const cols = [{ field: 'from', by: 'day' }, 'site', 'room'];
    expect(drawn(programme(events, { ...all, cols }), 'body')).toBe(
      '09:00 | a | b | c | / 10:00 | all(c2) | | all',
    );
  });

  it('stays within its weekday if it has one, with times of day', () => {
    const events = [
      event('a 09:00 10:00 A+B', { day: ['Mon', 'Tue'] }),
      event('all 10:00 11:00 A', { day: 'Tue' }),
      event('all 11:00 12:00'),
    ];
    expect(drawn(programme(events, { ...all, cols: ['day', 'room'] }), 'body')).toBe(
      '09:00 | a(c4) / 10:00 | | | all(c2) / 11:00 | all(c4)',
    );
  });
});
