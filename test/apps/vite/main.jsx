import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Table } from 'spanwise/react';
import { Orders } from './orders';
import { parts } from './parts';
import { Wrapped } from './wrapped';
import './style.css';

const data = [{ shop: 'Oslo', sold: 20 }];

createRoot(document.querySelector('#app')).render(
  <StrictMode>
    <h1>Orders</h1>
    <Orders />
    <Table
      id="themed"
      className="spanwise"
      data={data}
      cols={['shop', { name: 'sold', className: 'p-8 text-center' }]}
    />
    <Table id="parts" caption="Shops" data={data} components={parts} />
    <Wrapped />
  </StrictMode>,
);
