/** A value as it arrives after a trip between a server and a browser. */
export const throughJson = (value) => JSON.parse(JSON.stringify(value));
