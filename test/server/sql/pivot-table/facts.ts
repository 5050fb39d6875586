import { randomOf } from '../../../support/pivots';

export const MEMBERS = {
  region: ['North', 'South', "O'Hare", null],
  city: ['Oslo', 'Rome', 'Umeå', 'a.b', null],
  product: ['Chair', 'Desk', 'Lamp'],
  size: [1, 2, 10, null],
  year: ['2023', '2024', '2026', null],
};

const COLUMNS = {
  tenant: 'int',
  region: 'text',
  city: 'text',
  product: 'text',
  account: 'text',
  qty: 'int',
  day: 'date',
  yr: 'int',
  price: 'decimal',
  cost: 'int',
  buyer: 'text',
  secret: 'text',
};

const { pick, below } = randomOf(7);

const ALL = Array.from({ length: 150 }, () => {
  const year = pick(MEMBERS.year);
  return {
    tenant: below(6) ? 1 : 2,
    region: pick(MEMBERS.region),
    city: pick(MEMBERS.city),
    product: pick(MEMBERS.product),
    account: pick(['sales', 'web', 'shop', 'rent', null]),
    qty: pick(MEMBERS.size),
    day: year && `${year}-${pick(['01-01', '03-31', '07-15', '12-31'])}`,
    yr: year && +year,
    price: below(10) ? (1 + below(99_999)) / 100 : null,
    cost: below(300),
    buyer: pick(['Ann', 'Bo', 'Cy', 'Di', null]),
    secret: 'hunter2',
  };
});

/** The records that the source's `where` leaves. */
export const FACTS = ALL.filter(({ tenant }) => tenant === 1);

export const createFacts = (engine) => engine.create('facts', COLUMNS, ALL);

export const FACTS_SOURCE = { from: 'facts', where: { tenant: 1 } };

export const MODEL = {
  fields: [
    'region',
    'city',
    'product',
    { name: 'size', field: 'qty' },
    { name: 'year', field: 'day', by: 'year' },
  ],
  values: [
    { name: 'revenue', field: 'price' },
    'cost',
    { name: 'count' },
    { name: 'meanSize', field: 'qty', aggregate: 'mean' },
    { name: 'medianCost', field: 'cost', aggregate: 'median' },
    { name: 'buyers', field: 'buyer', aggregate: 'countDistinct' },
    { name: 'margin', calculate: ({ revenue, cost }) => 1 - cost / revenue },
  ],
};
