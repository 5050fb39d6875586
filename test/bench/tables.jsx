import { useState } from '#hooks';
import { Cell, Col, Cols, Row, Table } from '#spanwise';
import { COLS, GROUPS, KEYS } from './workload.js';

const HandTable = ({ classOf = () => undefined, children }) => (
  <table>
    {GROUPS.map(({ label }) => (
      <colgroup key={label} span={5} />
    ))}
    <thead>
      <tr>
        {GROUPS.map(({ label }) => (
          <th key={label} colSpan={5} scope="colgroup">
            {label}
          </th>
        ))}
      </tr>
      <tr>
        {KEYS.map((key) => (
          <th key={key} scope="col" className={classOf(key)}>
            {key}
          </th>
        ))}
      </tr>
    </thead>
    <tbody>{children}</tbody>
  </table>
);

export const ByHand = ({ records }) => (
  <HandTable>
    {records.map((record) => (
      <tr key={record.id}>
        {KEYS.map((key) => (
          <td key={key}>{record[key]}</td>
        ))}
      </tr>
    ))}
  </HandTable>
);

export const FromData = ({ records }) => <Table data={records} cols={COLS} rowKey="id" />;

const NAMES = GROUPS.flatMap(({ label, keys }) =>
  keys.map((key) => ({ key, col: `${label}.${key}` })),
);

const columns = () => (
  <Cols>
    {GROUPS.map(({ label, keys }) => (
      <Col key={label} name={label} label={label}>
        {keys.map((key) => (
          <Col key={key} name={key} label={key} />
        ))}
      </Col>
    ))}
  </Cols>
);

export const FromCells = ({ records }) => (
  <Table>
    {columns()}
    {records.map((record) =>
      NAMES.map(({ key, col }) => (
        <Cell key={key} row={record.id} col={col}>
          {record[key]}
        </Cell>
      )),
    )}
  </Table>
);

function HandRow({ record }) {
  const [marked] = useState(false);
  return (
    <tr className={marked ? 'marked' : undefined}>
      {KEYS.map((key) => (
        <td key={key}>{record[key]}</td>
      ))}
    </tr>
  );
}

function WrapperRow({ record }) {
  const [marked] = useState(false);
  return (
    <Row className={marked ? 'marked' : undefined}>
      {NAMES.map(({ key, col }) => (
        <Cell key={key} col={col}>
          {record[key]}
        </Cell>
      ))}
    </Row>
  );
}

/** Each row is a component with state. */
export const ComponentsByHand = ({ records }) => (
  <HandTable>
    {records.map((record) => (
      <HandRow key={record.id} record={record} />
    ))}
  </HandTable>
);

export const FromWrappers = ({ records }) => (
  <Table>
    {columns()}
    {records.map((record) => (
      <WrapperRow key={record.id} record={record} />
    ))}
  </Table>
);

const [FIRST, ...REST] = KEYS;
const link = (text, record) => <a href={`/${record.id}`}>{text}</a>;

/** The same records with stripes, a class on each cell, and a link as the header of each row. */
export const DressedByHand = ({ records }) => (
  <HandTable classOf={(key) => key}>
    {records.map((record, y) => (
      <tr key={record.id} className={y % 2 ? 'even' : 'odd'}>
        <th className={FIRST} scope="row">
          {link(record[FIRST], record)}
        </th>
        {REST.map((key) => (
          <td key={key} className={key}>
            {record[key]}
          </td>
        ))}
      </tr>
    ))}
  </HandTable>
);

const DRESSED = COLS.map((group) => ({
  ...group,
  children: group.children.map((col) => ({
    ...col,
    className: col.name,
    ...(col.name === FIRST && { header: true, render: link }),
  })),
}));

export const Dressed = ({ records }) => <Table data={records} cols={DRESSED} rowKey="id" stripes />;
