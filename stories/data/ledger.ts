const shops = [
  { region: 'North', city: 'Oslo', start: 9200, growth: 640, costs: 0.61 },
  { region: 'North', city: 'Umeå', start: 4100, growth: -180, costs: 0.72 },
  { region: 'South', city: 'Lisbon', start: 6400, growth: 310, costs: 0.55 },
  { region: 'South', city: 'Naples', start: 7300, growth: -90, costs: 0.66 },
];

/** Made-up figures: a record for each shop and month, such as { region, city, day, revenue, cost }. */
export const ledger = shops.flatMap(({ region, city, start, growth, costs }) =>
  [1, 2, 3, 4, 5, 6].map((month) => {
    const revenue = start + growth * month + ((start * month ** 2) % 1300);
    return {
      region,
      city,
      day: `2026-0${month}-15`,
      revenue,
      cost: Math.round(start * costs) + 200 * month,
    };
  }),
);
