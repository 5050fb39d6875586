export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median time of each case. They take turns, in rotating order, after some rounds to warm up.
 * A short case is run `batch` times in a row, so that each pays its share of garbage collection.
 */
export async function medians(cases, rounds, { warmUp = 3, batch = 1 } = {}) {
  const names = Object.keys(cases);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(turn + round) % names.length];
      const { prepare, run } =
        typeof cases[name] === 'function' ? { run: cases[name] } : cases[name];
      await prepare?.();
      // No case should pay for another's garbage. A full collection would also discard compiled code.
      globalThis.gc({ type: 'minor' });
      const start = performance.now();
      for (let n = 0; n < batch; n++) {
        const result = await run();
        // Reading a character makes the engine flatten a concatenated string.
        if (typeof result === 'string') result.charCodeAt(result.length >> 1);
      }
      if (round >= warmUp) times[name].push((performance.now() - start) / batch);
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times[name])]));
}

/** HTML without what emitters may differ in: the case and order of attributes, and `>` escaped. */
export const normalize = (html) =>
  html
    .replace(/&gt;/g, '>')
    .replace(
      /<(\w+) ([^>]*)>/g,
      (_, tag, attributes) => `<${tag} ${attributes.toLowerCase().split(' ').sort().join(' ')}>`,
    );

/** The text of the data cells, for peers whose markup is their own. */
export const cellTexts = (html) =>
  Array.from(html.matchAll(/<td[^>]*>(.*?)<\/td>/g), ([, text]) => text.replace(/&gt;/g, '>')).join(
    '|',
  );

export function checkEqual(what, actual, expected) {
  if (actual !== expected || !expected) {
    throw new Error(`${what} gives another table than its baseline`);
  }
}
