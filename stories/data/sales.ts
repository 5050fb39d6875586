export interface Sale {
  region: string;
  city: string;
  product: string;
  units: number;
  revenue: number;
}

const CITIES = { North: ['Oslo', 'Umeå'], South: ['Lisbon', 'Naples'], West: ['Dublin'] };
const PRICES = { Chairs: 89.5, Desks: 310, Lamps: 42.25 };

/** Made-up figures. */
export const sales: Sale[] = Object.entries(CITIES)
  .flatMap(([region, cities]) => cities.map((city) => ({ region, city })))
  .flatMap((place) => Object.entries(PRICES).map(([product, price]) => ({ place, product, price })))
  .map(({ place, product, price }, index) => {
    const units = 20 + ((index * 73 + 41) % 160);
    return { ...place, product, units, revenue: units * price };
  });

export const euros: Intl.NumberFormatOptions = {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
};
