export const mapValues = <Value, Result>(
  object: Readonly<Record<string, Value>>,
  map: (value: Value, name: string) => Result,
): Record<string, Result> =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));

export const pickBy = <Given extends object>(
  object: Given,
  test: (value: Given[keyof Given], name: string) => unknown,
): Partial<Given> =>
  Object.fromEntries(
    Object.entries(object).filter(([name, value]) => test(value, name)),
  ) as Partial<Given>;

/** A copy as JSON would carry it, without what is undefined. */
export const jsonCopy = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));
