import React, { startTransition, useTransition } from 'react';
import { describe, expect, it } from 'vitest';
import {
  act,
  Cell,
  InteractiveTable,
  mount,
  Row,
  renderToString,
  renderWhenReady,
  Suspense,
  Table,
  useState,
} from '#framework';
import { refusal, sketch } from '../../support/read';
import { createResource, settle } from '../../support/resource';
import '../../support/quiet';

function Counter({ label }) {
  const [count, setCount] = useState(0);
  return (
    <Row onClick={() => setCount(count + 1)}>
      <Cell col="a">{label + count}</Cell>
    </Row>
  );
}

const Waiting = ({ resource }) => (
  <Row>
    <Cell col="a">{resource.read()}</Cell>
  </Row>
);

it.each([Table, InteractiveTable])('shows nothing of a transition until it ends', async (Any) => {
  const resource = createResource('late');
  function Page() {
    const [next, setNext] = useState(false);
    return (
      <Suspense fallback="Loading">
        <button type="button" onClick={() => startTransition(() => setNext(true))} />
        <Any>
          <Counter label={next ? 'new ' : 'old '} />
          <Counter label={next ? 'new ' : 'old '} />
          {next && <Waiting resource={resource} />}
        </Any>
      </Suspense>
    );
  }
  const { container } = mount(<Page />);
  await settle(act, () => container.querySelector('button').click());
  await settle(act, () => container.querySelector('tr').click());
  expect(container.textContent).toBe('old 1old 0');
  await settle(act, resource.finish);
  expect(sketch(container)).toBe('new 1 / new 0 / late');
});

it("shows that a wrapper's own transition is pending, and no fallback", async () => {
  const resource = createResource('late');
  function Loader() {
    const [pending, start] = useTransition();
    const [asked, setAsked] = useState(false);
    return (
      <Row onClick={() => start(() => setAsked(true))}>
        <Cell col="a">{asked ? resource.read() : pending ? 'pending' : 'idle'}</Cell>
      </Row>
    );
  }
  const { container } = mount(
    <Suspense fallback="Loading">
      <Table>
        <Loader />
      </Table>
    </Suspense>,
  );
  await settle(act, () => container.querySelector('tr').click());
  expect(container.textContent).toBe('pending');
  await settle(act, resource.finish);
  expect(container.textContent).toBe('late');
});

it.runIf(React.use)(
  'waits for use() in a stream and in the page, and holds later effects',
  async () => {
    const seen = [];
    function Using({ promise }) {
      const text = React.use(promise);
      const ref = React.useRef(null);
      React.useLayoutEffect(() => void seen.push(ref.current.textContent), []);
      return (
        <Cell row="r" col="c" ref={ref}>
          {text}
        </Cell>
      );
    }
    const page = (promise) => (
      <Suspense fallback="Loading">
        <Table>
          <Using promise={promise} />
        </Table>
      </Suspense>
    );
    const later = () => new Promise((resolve) => setTimeout(resolve, 2, 'used'));
    expect(sketch(await renderWhenReady(page(later())))).toBe('used');
    const { rerender } = mount(null);
    const promise = later();
    await act(async () => rerender(page(promise)));
    await act(() => promise);
    expect(seen).toEqual(['used']);
  },
);

describe('what a Server Component sent lazily', () => {
  const lazyNode = (read) => ({ $$typeof: Symbol.for('react.lazy'), _payload: {}, _init: read });

  it('is waited for, and then sorted by its text', async () => {
    const resource = createResource(<b>a</b>);
    const data = [{ name: <b>b</b> }, { name: lazyNode(resource.read) }];
    const html = renderWhenReady(
      <InteractiveTable data={data} defaultState={{ sort: [{ col: 'name', direction: 'asc' }] }} />,
    );
    setTimeout(resource.finish, 1);
    expect(sketch(await html, 'body')).toBe('a / b');
  });

  it('names the boundary where a marker failed on the server', () => {
    const failed = lazyNode(() => {
      throw new Error('Hidden in production');
    });
    expect(refusal(() => renderToString(<Table>{failed}</Table>)).message).toContain(
      'same side of a "use client" boundary',
    );
  });
});
