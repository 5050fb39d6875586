import { VirtualTable } from 'spanwise/preact/virtual';
import 'spanwise/style.css';

const SHIFTS = ['Early', 'Early', 'Late', 'Late', 'Night', '', ''];
const staff = Array.from({ length: 2000 }, (_, id) => ({ id, name: `Nurse ${id + 1}` }));

const months = Array.from({ length: 12 }, (_, month) => ({
  name: `m${month}`,
  label: new Date(2027, month).toLocaleString('en', { month: 'long' }),
  children: Array.from({ length: new Date(2027, month + 1, 0).getDate() }, (_, day) => ({
    name: `d${day}`,
    label: day + 1,
    field: ({ id }: { id: number }) => SHIFTS[(id * 3 + month * 31 + day) % 7],
  })),
}));

export default function Rota() {
  return (
    <VirtualTable
      caption="Rota for 2027"
      className="spanwise spanwise-sticky-head spanwise-sticky-stub"
      height={360}
      data={staff}
      rowKey="id"
      cols={[{ name: 'name', header: true }, ...months]}
    />
  );
}
