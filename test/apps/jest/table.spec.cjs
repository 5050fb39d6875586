const { createElement } = require('react');
const { renderToStaticMarkup } = require('react-dom/server');
const { Table } = require('spanwise/react');

test('renders a table', () => {
  expect(renderToStaticMarkup(createElement(Table, { data: [{ n: 1 }] }))).toContain('<td>1</td>');
});
