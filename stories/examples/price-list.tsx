import { fromRecords } from 'spanwise';
import { copyTable } from 'spanwise/clipboard';
import { Table } from 'spanwise/preact';
import { toXlsx } from 'spanwise/xlsx';
import 'spanwise/style.css';

const prices = fromRecords([{ item: 'Lamp', price: { net: 35, gross: 42 } }]);

async function save() {
  const href = URL.createObjectURL(new Blob([await toXlsx(prices)]));
  Object.assign(document.createElement('a'), { href, download: 'prices.xlsx' }).click();
}

export default function PriceList() {
  return (
    <>
      <Table grid={prices} className="spanwise" />
      <p>
        <button type="button" onClick={save}>
          Save for Excel
        </button>
        <button type="button" onClick={() => copyTable(prices)}>
          Copy
        </button>
      </p>
    </>
  );
}
