import { VirtualTable } from 'spanwise/preact/virtual';
import 'spanwise/style.css';

const readings = Array.from({ length: 50_000 }, (_, id) => ({
  id,
  station: `Station ${1 + Math.floor(id / 500)}`,
  rain: (id * 37) % 24,
}));

export default function Readings() {
  return (
    <VirtualTable
      caption="Rain"
      className="spanwise spanwise-sticky-head spanwise-sticky-foot"
      height={300}
      data={readings}
      rowKey="id"
      groupBy="station"
      cols={['id', { name: 'rain', format: {}, total: 'sum' }]}
      sortable
    />
  );
}
