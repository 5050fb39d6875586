import { describe, expect, it } from 'vitest';
import {
  act,
  Cell,
  hydrate,
  InteractiveTable,
  lazy,
  mount,
  Row,
  renderWhenReady,
  Suspense,
  Table,
  useState,
} from '#framework';
import { sketch } from '../../support/read';
import { createResource, settle } from '../../support/resource';
import '../../support/quiet';

function Loaded({ resource }) {
  const [clicks, setClicks] = useState(0);
  return (
    <Row onClick={() => setClicks(clicks + 1)}>
      <Cell col="n">{resource.read() + clicks}</Cell>
    </Row>
  );
}

describe.each([
  ['Table', Table],
  ['InteractiveTable', InteractiveTable],
])('a wrapper that suspends in %s', (_, AnyTable) => {
  const page = (resources) => (
    <Suspense fallback={<p>Loading</p>}>
      <AnyTable cols={[{ name: 'n', total: 'sum' }]}>
        {resources.map((resource) => (
          <Loaded key={resource.value} resource={resource} />
        ))}
      </AnyTable>
    </Suspense>
  );

  it('shows the fallback, and then the whole table', async () => {
    const resources = [1, 2, 4].map(createResource);
    const { container, rerender } = mount(page(resources.slice(0, 2)));
    await settle(act, resources[1].finish);
    expect(container.textContent).toBe('Loading');
    await settle(act, resources[0].finish);
    expect(sketch(container)).toBe('| 1 / | 2 / Total | 3');
    rerender(page(resources));
    await settle(act, resources[2].finish);
    await settle(act, () => container.querySelector('tr').click());
    expect([sketch(container), container.querySelector('p')]).toEqual([
      '| 2 / | 2 / | 4 / Total | 8',
      null,
    ]);
  });

  it.each(['waited', 'did not wait'])(
    'hydrates when it is ready, if the server %s',
    async (how) => {
      const resources = [1, 2].map(createResource);
      if (how !== 'waited') for (const { finish } of resources) finish();
      const html = renderWhenReady(page(resources));
      setTimeout(resources[1].finish, 1);
      setTimeout(resources[0].finish, 5);
      const container = document.body.appendChild(document.createElement('div'));
      container.innerHTML = await html;
      expect(sketch(container)).toBe('| 1 / | 2 / Total | 3');

      const again = [1, 2].map(createResource);
      const row = container.querySelector('tr');
      hydrate(page(again), container);
      await settle(act, () => again.map(({ finish }) => finish()));
      await settle(act, () => {});
      await settle(act, () => row.click());
      expect([container.querySelectorAll('table').length, sketch(container)]).toEqual([
        1,
        '| 2 / | 2 / Total | 4',
      ]);
    },
  );

  it('shows the fallback when its own update suspends', async () => {
    const resource = createResource(5);
    // Preact 10 resets the state of all that it suspends.
    const store = new Set();
    function Loader() {
      const [asked, setAsked] = useState(() => store.has('asked'));
      return (
        <Cell row="r" col="c" onClick={() => setAsked(store.add('asked').has('asked'))}>
          {asked ? resource.read() : 'idle'}
        </Cell>
      );
    }
    const { container } = mount(
      <Suspense fallback={<p>Loading</p>}>
        <AnyTable>
          <Loader />
        </AnyTable>
      </Suspense>,
    );
    await settle(act, () => container.querySelector('td').click());
    expect(container.querySelector('p').textContent).toBe('Loading');
    await settle(act, resource.finish);
    expect(container.textContent).toBe('5');
  });

  it('fails the render on a server, and does not hang it, if it then throws', async () => {
    const resource = createResource(new Error('No data'));
    setTimeout(resource.finish, 1);
    await expect(renderWhenReady(page([resource]))).rejects.toThrow('No data');
  });
});

it('takes a lazy wrapper', async () => {
  const Later = lazy(async () => ({
    default: () => (
      <Cell row="r" col="c">
        {useState('here')[0]}
      </Cell>
    ),
  }));
  const element = (
    <Suspense fallback="Loading">
      <Table>
        <Later />
      </Table>
    </Suspense>
  );
  expect(sketch(await renderWhenReady(element))).toBe('here');
});
