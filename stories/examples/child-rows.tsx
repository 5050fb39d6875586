import { InteractiveTable } from 'spanwise/preact/interactive';
import 'spanwise/style.css';

interface Folder {
  name: string;
  files: number;
  folders?: Folder[];
}

const folders: Folder[] = [
  {
    name: 'Photos',
    files: 4,
    folders: [
      { name: '2026', files: 120, folders: [{ name: 'Lisbon', files: 48 }] },
      { name: '2025', files: 310 },
    ],
  },
  { name: 'Letters', files: 17 },
];

export default function ChildRows() {
  return (
    <InteractiveTable
      className="spanwise"
      data={folders}
      childRows="folders"
      rowKey="name"
      cols={[
        { name: 'name', header: true },
        { name: 'files', total: 'sum' },
      ]}
      sortable
      foldable
    />
  );
}
