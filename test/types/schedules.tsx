// Never run: test/types.test.ts compiles this, and each @ts-expect-error must be an error.
import { type Grid, schedule, table } from 'spanwise';
import { typed } from 'spanwise/preact';

const { Cell } = typed<'a' | 'b.c'>();

export const through = [
  <Cell key="known" row="09:00" rowThrough="10:30" col="a" colThrough="b.c" />,
  // @ts-expect-error: the end is no column
  <Cell key="unknown" row="09:00" col="a" colThrough="d" />,
  table().td('09:00', 'a', 'Talk', { rowThrough: ['day', 2], colThrough: 'b' }),
];

const talks = [
  { title: 'Keynote', url: '/keynote', from: new Date(), to: '10:00', room: ['A'], isBreak: false },
];
const times = { start: 'from', end: 'to' } as const;

export const programmes: Grid[] = [
  schedule(talks, {
    start: 'from',
    end: (talk) => talk.to,
    cols: [
      { field: 'from', by: 'day' },
      { field: 'room', order: ['A'], keepEmpty: true },
    ],
    step: 30,
    from: '08:00',
    to: new Date(),
    spansAll: 'isBreak',
    render: (talk) => <a href={talk.url}>{talk.title}</a>,
    cellProps: (talk) => talk.isBreak && { className: 'break' },
    rules: [{ kind: 'event', when: (cell) => cell.record?.isBreak, className: 'break' }],
  }),
  // @ts-expect-error: no such field
  schedule(talks, { ...times, start: 'form' }),
  // @ts-expect-error: no such step
  schedule(talks, { ...times, step: 'week' }),
  // @ts-expect-error: nothing to total
  schedule(talks, { ...times, subtotals: true }),
];
