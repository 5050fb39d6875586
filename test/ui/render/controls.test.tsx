import { describe, expect, it, vi } from 'vitest';
import { Col, createRef, InteractiveTable, renderToString, useState } from '#framework';
import { sketch, sketchOf } from '../../support/read';
import { shops } from '../../support/start';
import { use } from '../../support/use';
import '../../support/quiet';

const { data, cols } = shops;

it('has no controls unless asked, and passes its ref on', () => {
  const ref = createRef();
  const { container } = use(<InteractiveTable data={data} ref={ref} />);
  expect([container.querySelector('button, input'), ref.current.tagName]).toEqual([null, 'TABLE']);
});

describe('state', () => {
  it('is rendered on the server, where stale names and pages do no harm', () => {
    const state = {
      sort: [
        { col: 'gone', direction: 'asc' },
        { col: 'sold', direction: 'desc' },
      ],
      page: 9,
      hiddenCols: ['shop', 'gone'],
      foldedRows: ['gone'],
    };
    const html = renderToString(
      <InteractiveTable
        data={data}
        cols={cols}
        pageSize={3}
        sortable
        defaultState={JSON.parse(JSON.stringify(state))}
      />,
    );
    expect([sketch(html, 'body'), sketchOf('aria-sort', html, 'head')]).toEqual([
      '| 10',
      '- | descending',
    ]);
  });

  it('changes only through its owner when it is controlled', () => {
    const onStateChange = vi.fn();
    const table = use(
      <InteractiveTable
        data={data}
        pageSize={2}
        state={{ page: 0 }}
        onStateChange={onStateChange}
      />,
    );
    table.click('Previous');
    table.click('Next');
    expect(table.status()).toBe('Page 1 of 2');
    expect(onStateChange.mock.calls).toEqual([
      [{ sort: [], filter: '', page: 1, foldedRows: [], foldedCols: [], hiddenCols: [] }],
    ]);
  });

  it.each([true, false])(
    'turns a page without reading other rows (controlled: %s)',
    (controlled) => {
      const field = vi.fn((record) => record.sold);
      const sort = [{ col: 'sold', direction: 'asc' }];
      function Owner() {
        const [state, setState] = useState({ sort });
        const props = controlled ? { state, onStateChange: setState } : { defaultState: state };
        return (
          <InteractiveTable data={data} pageSize={1} {...props}>
            <Col name="sold" field={field} total="sum" />
          </InteractiveTable>
        );
      }
      const table = use(<Owner />);
      field.mockClear();
      table.click('Next');
      expect(field.mock.calls).toEqual([[data[2], 2]]);
    },
  );

  it('follows new data', () => {
    const table = use(
      <InteractiveTable data={data} cols={cols} defaultState={{ page: 1 }} pageSize={2} />,
    );
    table.rerender(<InteractiveTable data={data.slice(3)} cols={cols} pageSize={2} />);
    expect(table.body()).toBe('Rome | 60');
  });

  it('shows what a server sorted and paged as it is, in translated words', () => {
    const words = { next: 'Weiter', pageStatus: (page, pages) => `Seite ${page}/${pages}` };
    const table = use(
      <InteractiveTable
        data={data.slice(0, 2)}
        cols={cols}
        rowCount={41}
        pageSize={2}
        sortable
        words={words}
      />,
    );
    table.click('Sold');
    table.click('Weiter');
    expect([table.body(), table.status()]).toEqual(['Umeå | 2,000 / Oslo | 10', 'Seite 2/21']);
  });
});
