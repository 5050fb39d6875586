import { fromRecords, query, streamRecords, table } from 'spanwise';
import { expect, it } from 'vitest';
import {
  act,
  Col,
  createContext,
  InteractiveTable,
  mount,
  renderToString,
  Section,
  Table,
  useContext,
} from '#framework';
import { canonical, parse, refusal, sketch, sketchOf } from '../../support/read';
import '../../support/quiet';

const data = [
  { shop: 'Oslo', sold: 20 },
  { shop: 'Rome', sold: 10 },
];
const cols = [
  { name: 'shop', header: true },
  { name: 'sold', total: 'sum' },
];

it.each([Table, InteractiveTable])('renders each element with its component', (AnyTable) => {
  const Mark = createContext('');
  const tags = ['table', 'caption', 'thead', 'tbody', 'tfoot', 'tr', 'th', 'td'];
  const components = Object.fromEntries(
    tags.map((Tag) => [Tag, (props) => <Tag {...props} lang={useContext(Mark)} />]),
  );
  const props = { data, cols, caption: 'C', groupBy: () => 'all', stripes: true };
  const { container } = mount(
    <Mark.Provider value="en">
      <AnyTable {...props} components={components} />
    </Mark.Provider>,
  );
  expect(container.querySelectorAll('table:not([lang]), table :not([lang=en])').length).toBe(0);
  expect(canonical(container.innerHTML.replaceAll(' lang="en"', ''))).toEqual(
    canonical(renderToString(<Table {...props} />)),
  );
});

it('tells a component that serves as both th and td which it is', () => {
  const Both = ({ component: Tag, ...props }) => <Tag {...props} />;
  expect(
    renderToString(<Table data={data} cols={cols} components={{ th: Both, td: Both }} />),
  ).toBe(renderToString(<Table data={data} cols={cols} />));
});

it('redraws unchanged rows with new components, and refuses an unknown part', () => {
  const page = (title) => (
    <Table data={data} components={{ td: (props) => <td {...props} title={title} /> }} />
  );
  const { container, rerender } = mount(page('a'));
  rerender(page('b'));
  expect(sketchOf('title', container, 'body')).toBe('b | b / b | b');
  expect(refusal(() => renderToString(<Table components={{ tds: 'td' }} />)).message).toContain(
    'Did you mean "td"',
  );
});

it('gives rowProps and cellProps the record, wherever its row has moved', () => {
  const clicks = [];
  const log = (what) => (record, index) => ({
    onClick: () => clicks.push(`${what} ${record.shop} ${index}`),
  });
  const { container } = mount(
    <Table transform={(grid) => query(grid).sortBy('sold')}>
      <Col name="sold" total="sum" cellProps={log('cell')} />
      <Section data={data} rowProps={log('row')}>
        <Col name="sold" cellProps={({ shop }) => ({ title: shop })} />
      </Section>
    </Table>,
  );
  act(() => {
    for (const cell of container.querySelectorAll('td + td')) cell.click();
  });
  expect(clicks).toEqual(['cell Rome 1', 'row Rome 1', 'cell Oslo 0', 'row Oslo 0']);
  expect(sketchOf('title', container, 'body')).toBe('- | Rome / - | Oslo');
});

it('takes rowProps and cellProps in the data functions and in a stream', async () => {
  const options = {
    cols: [{ name: 'sold', cellProps: ({ sold }) => sold > 10 && { className: 'high' } }],
    rowProps: ({ shop }) => ({ id: shop }),
  };
  let streamed = '';
  for await (const chunk of streamRecords(data, options)) streamed += chunk;
  expect(streamed).toContain('<tr id="Oslo"><td class="high">20</td></tr><tr id="Rome"><td>10');
  expect(canonical(fromRecords(data, options))).toEqual(canonical(streamed));
  expect(
    refusal(() => sketch(fromRecords(data, { rowProps: () => ({ 'a b': 1 }) }))).message,
  ).toMatch(/rowProps, record 0/);
});

it('gives attributes to the caption, and to the <col> of a column object', () => {
  const element = (
    <Table
      data={data}
      caption="C"
      captionProps={{ id: 'c' }}
      cols={[{ name: 'sold', id: 'k', 'data-x': 1 }]}
    />
  );
  expect(parse(renderToString(element)).querySelectorAll('caption#c, col#k[data-x]').length).toBe(
    2,
  );
  expect(table().caption('C', { className: 'c' }).render()).toContain('<caption class="c">C');
});

it.each(['render', 'page'])('keeps a total true to a record changed in place, on a %s', (step) => {
  const records = [{ n: 5 }, { n: 7 }, { n: 1 }];
  const totalled = [{ name: 'n', total: 'sum' }];
  const page = () => <InteractiveTable data={records} cols={totalled} pageSize={2} />;
  const { container, rerender } = mount(page());
  records[2].n = 11;
  if (step === 'render') rerender(page());
  else act(() => container.querySelectorAll('button')[1].click());
  expect(sketch(container, 'foot')).toBe('Total | 23');
});
