import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { query, raw, table, toHtml } from 'spanwise';
import { toCsv } from 'spanwise/csv';
import * as preact from 'spanwise/preact';
import { InteractiveTable } from 'spanwise/preact/interactive';
import { paginate } from 'spanwise/print';
import * as react from 'spanwise/react';
import { describe, expect, it } from 'vitest';
import { read } from '../../output/export/workbook';
import { canonical, parse, refusal, sketch, slotsOf } from '../../support/read';
import { drawn, event, programme, titleIn } from '../../support/schedules';

const EVENTS = [
  event('a 2026-06-01T09:00 2026-06-01T11:00 A', { track: 'web' }),
  event('b 2026-06-01T10:00 2026-06-01T11:00 A'),
  event('c 2026-06-01T09:00 2026-06-01T10:00 B'),
  event('lunch 2026-06-01T11:00 2026-06-01T12:00'),
];
const make = (options) =>
  programme(EVENTS, { step: 60, spansAll: ({ room }) => !room, ...options });
const LAYOUTS = [[{}], [{ rows: ['room'] }], [{ layout: 'agenda' }]];
const titlesOf = (grid, selector) =>
  [...parse(grid).querySelectorAll(selector)].map(titleIn).sort();

describe.each(LAYOUTS)('with %o', (options) => {
  it.each([
    ['Preact', h, render, preact.Table],
    ['React', createElement, renderToStaticMarkup, react.Table],
  ])('is the same in %s as in a string', (_, create, renderNode, Table) => {
    const grid = make({
      ...options,
      render: ({ title }) => create('a', { href: `#${title}` }, title),
    });
    const html = renderNode(create(Table, { grid }));
    expect(canonical(html)).toEqual(canonical(toHtml(grid, { renderNode })));
    expect(titlesOf(html, 'a')).toEqual(['a', 'b', 'c', 'lunch']);
  });

  it('gives rules and cellProps the event, after a transpose too', () => {
    const grid = make({
      ...options,
      cellProps: ({ title }, index) => title === 'c' && { className: `own${index}` },
      rules: [{ kind: 'event', when: (cell) => cell.record.track, className: 'web' }],
    });
    expect([titlesOf(grid, '.web'), titlesOf(grid, '.spanwise-event.own2')]).toEqual([
      ['a'],
      ['c'],
    ]);
    const rules = [
      {
        kind: 'event',
        when: ({ record, records }) => !record.room && records[0] === record,
        className: 'all',
      },
    ];
    for (const source of [grid, query(grid).transpose()]) {
      expect(titlesOf(render(h(preact.Table, { grid: source, rules })), '.all')).toEqual(['lunch']);
    }
  });

  it('keeps text as text, and takes raw HTML', () => {
    const text = '<b>"x" & y</b>';
    expect(titlesOf(make({ ...options, render: () => text }), '.spanwise-event')[0]).toBe(text);
    expect(titlesOf(make({ ...options, render: () => raw(text) }), 'b')[0]).toBe('"x" & y');
  });
});

it.each(LAYOUTS.slice(0, 2))('gives an empty cell no record, with %o', (options) => {
  const grid = make({ ...options, rules: [{ when: (cell) => cell.record, className: 'full' }] });
  expect(titlesOf(grid, 'td.full')).toEqual(['a', 'b', 'c', 'lunch']);
});

it('lets rules and notes name a room and a time, with or without its day', () => {
  const grid = make({
    rules: [{ col: 'A', kind: 'event', className: 'inA' }],
    notes: [
      { row: '09:00', col: 'B', content: 'Moved' },
      { row: '2026-06-01.10:00', col: 'A', content: 'Full' },
    ],
  });
  expect(titlesOf(grid, '.inA')).toEqual(['a', 'b']);
  expect(titlesOf(grid, 'tbody td:has(.spanwise-mark)')).toEqual(['b', 'c']);
});

it('shows the title, the name or the first other text by default', () => {
  const times = { from: '09:00', to: '10:00', room: 'A', id: 'e7', arrives: '08:30' };
  const events = [
    { ...times, by: 'x', title: 'a' },
    { ...times, by: 'x', name: 'b' },
    { ...times, topic: 'c' },
  ];
  expect(drawn(programme(events), 'body')).toBe('09:00 | a | b | c');
  expect(
    drawn(
      programme([{ ...times, room: undefined, name: 'Kim', shift: 'Late' }], { rows: ['name'] }),
      'body',
    ),
  ).toBe('Kim | Late');
});

it('takes other words', () => {
  const words = { time: 'Zeit', continues: '(geht weiter)', event: undefined, save: 'Speichern' };
  expect(drawn(programme(['a 09:00 11:00'], { cols: [], to: '10:00', words }))).toBe(
    'Zeit | Event / 09:00 | a (geht weiter)',
  );
});

it('keeps its spans when a room is hidden, and when a reader pages or sorts', () => {
  expect(drawn(query(make()).select(['A']), 'body')).toBe(
    '09:00 | a(r2) | / 10:00 | b / 11:00 | lunch(c2)',
  );
  const shown = (defaultState, more) =>
    render(h(InteractiveTable, { grid: make(), defaultState, ...more }));
  expect(drawn(shown({ page: 1 }, { pageSize: 1 }), 'body')).toBe('10:00 | a | b |');
  const sorted = query(make({ locale: 'en-US', spansAll: undefined })).sortBy([
    { col: ':labels', direction: 'desc' },
  ]);
  expect(drawn(sorted, 'body').replace(/\sAM/g, '')).toBe(
    '11:00 | | | | lunch / 10:00 | a(r2) | b | | / 9:00 | | c |',
  );
});

it.each(LAYOUTS.slice(0, 2))(
  'lets no reader fold lanes away or sort by a column, with %o',
  (options) => {
    const shown = (defaultState) =>
      render(
        h(InteractiveTable, { grid: make(options), foldable: true, sortable: true, defaultState }),
      );
    expect(
      parse(shown()).querySelectorAll('.spanwise-fold, th:not(:first-child) .spanwise-sort'),
    ).toHaveLength(0);
    expect(
      titlesOf(shown({ foldedRows: [':all'], foldedCols: [':all'] }), '.spanwise-event'),
    ).toEqual(['a', 'b', 'c', 'lunch']);
  },
);

it.each(LAYOUTS.slice(0, 2))(
  'puts a note on the event that starts at its time, with %o',
  (options) => {
    const [row, col] = options.rows ? ['A', '10:00'] : ['10:00', 'A'];
    const grid = make({ ...options, notes: [{ row, col, content: 'Full' }] });
    expect(titlesOf(grid, 'tbody td:has(.spanwise-mark)')).toEqual(['b']);
  },
);

it('is not joined to another timetable, whose lines would leave holes in its events', () => {
  for (const method of ['join', 'union']) {
    expect(refusal(() => query(make())[method](make({ step: 30 }))).message).toContain(
      'two timetables',
    );
  }
  const seats = table().td('A', 'seats', 40);
  expect(drawn(query(programme(['a 09:00 10:00 A'], { rows: ['room'] })).join(seats), 'body')).toBe(
    'A | a | 40',
  );
});

it('is filtered by the title of an event that is cut', () => {
  const grid = programme(
    ['night 2026-06-01T22:00 2026-06-02T02:00 A', 'day 2026-06-01T09:00 2026-06-01T10:00 B'],
    { rows: ['room'] },
  );
  expect(
    slotsOf(query(grid).where({ kind: 'event', values: ['night'] }), 'body').map(
      ([room]) => room.textContent,
    ),
  ).toEqual(['A']);
});

it('exports what the headers do not tell', () => {
  const events = ['a 08:00 10:00 A', 'b 10:00 11:00 A', 'all 11:00 12:00 Aula', 'c 12:00 17:00 A'];
  expect(
    toCsv(programme(events, { from: '09:00', spansAll: ({ title }) => title === 'all' })).split(
      '\r\n',
    ),
  ).toEqual([
    'Time,A',
    '09:00,a (continued) 08:00 – 10:00',
    '10:00,b',
    '11:00,"all 11:00 – 12:00, Aula"',
    '12:00,c 12:00 – 17:00',
    '',
  ]);
});

it('exports a link, and the title of an event that a component shows', async () => {
  const Talk = () => null;
  const sheet = await read(
    make({
      render: ({ title }) =>
        title === 'a' ? h('a', { href: 'https://example.org/a' }, 'Link') : h(Talk, null),
    }),
  );
  expect([sheet.getCell('B2').value, sheet.getCell('D2').value]).toEqual([
    { text: 'Link', hyperlink: 'https://example.org/a' },
    'c',
  ]);
});

it('continues an event on the next printed page', () => {
  const pages = paginate(programme(['long 09:00 12:00 A'], { step: 60 }), { rows: 2 });
  expect(pages.map((page) => sketch(page, 'body'))).toEqual([
    '09:00 | long 09:00 – 12:00(r2) / 10:00',
    '11:00 | long 09:00 – 12:00 (continued)',
  ]);
});

it('exports titles, in merged and filled cells', async () => {
  const grid = make({
    cellProps: ({ track }) => track && { style: { '--spanwise-event': 'red' } },
  });
  expect(toCsv(grid)).toBe('Time,A,A,B\r\n09:00,a,,c\r\n10:00,a,b,\r\n11:00,lunch,lunch,lunch\r\n');
  const sheet = await read(grid);
  expect(sheet.model.merges.toSorted()).toEqual(['B1:C1', 'B2:B3', 'B4:D4']);
  const looks = ['B2', 'D2', 'C2'].map((address) => {
    const { value, fill, border } = sheet.getCell(address);
    return [value, fill?.fgColor?.argb, border?.left?.style];
  });
  expect(looks).toEqual([
    ['a', 'FFFFCFCF', 'thin'],
    ['c', 'FFD4E6F9', 'thin'],
    [null, undefined, undefined],
  ]);
});

it('draws blocks and grids in e-mail', () => {
  const cellProps = () => ({ style: { '--spanwise-event': 'red' } });
  const mail = parse(
    toHtml(make({ className: 'spanwise-grid', cellProps }), { inlineStyles: true }),
  );
  expect(mail.querySelector('.spanwise-event').style.borderLeft).toBe('4px solid red');
  expect(mail.querySelector('td:empty').style.borderLeftWidth).toBe('1px');
});

describe('an agenda', () => {
  const agenda = { layout: 'agenda' };

  it('lists events by time, and then by room', () => {
    expect(
      drawn(make({ ...agenda, cols: [{ field: 'room', order: 'desc', labels: { A: 'Aula' } }] })),
    ).toBe(
      'Time | Event | Room / 09:00 – 10:00 | c | B / 09:00 – 11:00 | a | Aula / 10:00 – 11:00 | b | Aula / 11:00 – 12:00 | lunch |',
    );
  });

  it('has a heading for each day, and lists an event on its first', () => {
    const events = ['b 2026-06-02T09:00 2026-06-02T10:00', 'a 2026-06-01T23:00 2026-06-02T01:00'];
    expect(
      drawn(
        programme(events, {
          ...agenda,
          dayFormat: { weekday: 'short' },
          cols: [{ field: 'from', by: 'day' }],
        }),
      ),
    ).toBe('Time | Event / Mon | / 1 Jun, 23:00 – 2 Jun, 01:00 | a / Tue | / 09:00 – 10:00 | b');
  });

  it('names its only day if the range has more, and lists an event without an end in sight', () => {
    const grid = programme(['a 2026-06-02T09:00 9999-01-01T00:00 A'], {
      ...agenda,
      from: '2026-06-01',
      to: '2026-06-08',
    });
    expect(drawn(grid, 'body')).toMatch(/^Tue,? 2 Jun 2026 .* \| a \| A$/);
    expect(drawn(programme(['a 2026-06-02T09:00 9999-01-01T00:00 A'], agenda), 'body')).toBe(
      '2 Jun 2026, 09:00 – 1 Jan 9999, 00:00 | a | A',
    );
  });

  it('has the events of the range, with their dates if they are whole days', () => {
    const events = ['a 2026-06-01 2026-06-03 A', 'b 2026-07-01 2026-07-02 A'];
    expect(drawn(programme(events, { ...agenda, to: '2026-07-01' }), 'body')).toBe(
      '1 Jun 2026 – 2 Jun 2026 | a | A',
    );
  });
});
