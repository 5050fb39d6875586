/** Makes 200,000 made-up orders, the same each time, in DuckDB or in PostgreSQL. */
export const SEED = `
CREATE TABLE orders AS
SELECT
  n AS id,
  (ARRAY['Harbour', 'Lumen', 'Northgate', 'Vela', 'Zürich', 'Old Mill', 'Kraków'])[1 + a % 7] || ' ' ||
    (ARRAY['Café', 'Hotel', 'School', 'Studio', 'Bakery'])[1 + b % 5] AS customer,
  (ARRAY['North', 'East', 'South', 'West'])[1 + a % 4] AS region,
  (ARRAY['Open', 'Paid', 'Paid', 'Shipped', 'Shipped', 'Returned'])[1 + b % 6] AS status,
  DATE '2024-01-01' + floor(n / 200.0)::int AS placed,
  1 + a % 9 AS items,
  CASE WHEN b % 97 > 0 THEN (20 + a % 150000 * 0.01)::decimal(10, 2) END AS amount,
  (ARRAY['Deliver before 9.', 'Two of the lamps follow in May.', NULL])[1 + a % 3] AS remark
FROM (
  SELECT n::int AS n, (n::bigint * n * 7919 % 999983)::int AS a, (n::bigint * n * 104729 % 899981)::int AS b
  FROM generate_series(1, 200000) AS series (n)
) AS numbers`;
