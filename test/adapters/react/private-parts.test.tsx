import React from 'react';
import { expect, it, vi } from 'vitest';
import { Cell, mount, renderToString, Table } from '#framework';

it('says so if React has no dispatcher where we look for it', async () => {
  const kept = Object.entries(React).filter(([name]) => !name.includes('INTERNALS'));
  vi.resetModules();
  vi.doMock('react', () => ({ ...React, default: Object.fromEntries(kept) }));
  const { Cell, collect, Table } = await import('spanwise/react');
  vi.doUnmock('react');
  const cell = React.createElement(Cell, { row: 'r', col: 'c' }, 'x');
  const Wrapper = () => cell;
  const table = React.createElement(Table, null, React.createElement(Wrapper));
  for (const run of [renderToString, collect]) {
    expect(() => run(table)).toThrow(`the private dispatcher of React ${React.version}`);
  }
  expect(renderToString(React.createElement(Table, null, cell))).toContain('<td>x</td>');
});

it('holds the effects of a wrapper that has rendered another table to a string', () => {
  const seen = [];
  const Inner = () => <Cell row="r" col="c" />;
  function Outer() {
    const html = renderToString(
      <Table>
        <Inner />
      </Table>,
    );
    const ref = React.useRef(null);
    React.useLayoutEffect(() => void seen.push(ref.current.title), []);
    return <Cell row="r" col="c" title={html.slice(0, 6)} ref={ref} />;
  }
  mount(
    <Table>
      <Outer />
    </Table>,
  );
  expect(seen).toEqual(['<table']);
});
