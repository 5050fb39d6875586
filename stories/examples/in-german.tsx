import { InteractiveTable } from 'spanwise/preact/interactive';
import { de } from 'spanwise/words';
import 'spanwise/style.css';

const umsätze = [
  { land: 'Bayern', ort: 'München', umsatz: 12_400.5 },
  { land: 'Bayern', ort: 'Nürnberg', umsatz: 8150 },
  { land: null, ort: 'Versand', umsatz: 3020.25 },
];

export default function InGerman() {
  return (
    <InteractiveTable
      words={de}
      lang="de"
      data={umsätze}
      groupBy="land"
      cols={[
        'ort',
        { name: 'umsatz', total: 'sum', format: { style: 'currency', currency: 'EUR' } },
      ]}
      pageSize={10}
      filterable
      className="spanwise"
      style={{ width: '100%' }}
    />
  );
}
