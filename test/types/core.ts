import {
  dataBars,
  fromRecords,
  lookup,
  matrix,
  pivot,
  positionClasses,
  query,
  table,
  toHtml,
  treeFromAdjacency,
} from 'spanwise';

const records = [{ id: 1, parent: 0, name: 'a' }];

const builder = table<'name' | 'info.price'>()
  .addColNames(['name', 'info.price'])
  .td('r', 'info', 1, { rowSpan: 2, title: 't' });
builder
  .rule(positionClasses())
  .rule(dataBars())
  .rule({ className: lookup({ a: 'b' }) });
// @ts-expect-error: misspelt
builder.td('r', 'info.prise');
// @ts-expect-error: misspelt
builder.headRow().thMultiple({ nme: 'Name' });

fromRecords(new Set(records), {
  cols: ['id', { name: 'x', render: (_, { name }) => name.length }],
  rules: [{ when: (cell) => cell.record?.name }],
});
// @ts-expect-error: no such field
fromRecords(records, { groupBy: 'nme' });
// @ts-expect-error: no such aggregate
pivot(records, { values: [{ field: 'id', aggregate: 'avg' }] });

const tree = treeFromAdjacency(records, {
  id: 'id',
  parent: ({ parent }) => parent,
  label: 'name',
});
toHtml(
  query(matrix({ rows: tree, cols: tree, values: (row) => row.data?.name })).join(builder, {
    by: 'position',
  }),
);
// @ts-expect-error: a Grid has no public parts
fromRecords(records).sections;
