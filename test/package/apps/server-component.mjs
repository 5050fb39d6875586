// Run with --conditions react-server, where React has no state and no context.
import { createElement as h } from 'react';
import { renderToPipeableStream } from 'react-server-dom-webpack/server';
import { Cell, Col, Rule, Table } from 'spanwise/react';

const Note = ({ text }) => h(Cell, { row: 'note', col: '' }, text);
const Later = async () => 'awaited';

async function Page() {
  const data = await Promise.resolve([{ a: 1, b: 2 }]);
  const columns = [h(Col, { name: 'a' }), h(Col, { name: 'b', total: 'sum' })];
  return h(
    Table,
    { data },
    ...columns,
    h(Note, { text: h(Later) }),
    h(Rule, { at: '0,0', className: 'first' }),
  );
}

renderToPipeableStream(h(Page), {}).pipe(process.stdout);
