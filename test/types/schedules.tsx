// Never run: test/types.test.ts compiles this, and each @ts-expect-error must be an error.
import { table } from 'spanwise';
import { typed } from 'spanwise/preact';

const { Cell } = typed<'a' | 'b.c'>();

export const through = [
  <Cell key="known" row="09:00" rowThrough="10:30" col="a" colThrough="b.c" />,
  // @ts-expect-error: the end is no column
  <Cell key="unknown" row="09:00" col="a" colThrough="d" />,
  table().td('09:00', 'a', 'Talk', { rowThrough: ['day', 2], colThrough: 'b' }),
];
