import { Cell, Col, Cols, Table } from '#spanwise';
import { COLS, GROUPS, KEYS } from './workload.js';

export const ByHand = ({ records }) => (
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
          <th key={key} scope="col">
            {key}
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {records.map((record) => (
        <tr key={record.id}>
          {KEYS.map((key) => (
            <td key={key}>{record[key]}</td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);

export const FromData = ({ records }) => <Table data={records} cols={COLS} rowKey="id" />;

const NAMES = GROUPS.flatMap(({ label, keys }) =>
  keys.map((key) => ({ key, col: `${label}.${key}` })),
);

export const FromCells = ({ records }) => (
  <Table>
    <Cols>
      {GROUPS.map(({ label, keys }) => (
        <Col key={label} name={label} label={label}>
          {keys.map((key) => (
            <Col key={key} name={key} label={key} />
          ))}
        </Col>
      ))}
    </Cols>
    {records.map((record) =>
      NAMES.map(({ key, col }) => (
        <Cell key={key} row={record.id} col={col}>
          {record[key]}
        </Cell>
      )),
    )}
  </Table>
);
