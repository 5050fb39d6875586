export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/**
 * Fills a random part of the young heap, as a program's other work would. Equal runs in a row fall
 * into step with the collector, which then always strikes at their peak, or always misses it.
 */
function litter() {
  for (let kilobytes = random() * 16_384; kilobytes > 0; kilobytes -= 8) {
    globalThis.litter = new Array(1024);
  }
}

/**
 * The median time of each case. They take turns, in random order, after some rounds to warm up.
 * A sample is the mean of `batch` runs, or of the case's own `runs`, so that a short case pays its
 * share of garbage collection.
 */
export async function medians(cases, rounds, { warmUp = 3, batch = 1 } = {}) {
  const names = Object.keys(cases);
  const times = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of shuffled(names)) {
      const {
        prepare,
        run,
        runs = batch,
      } = typeof cases[name] === 'function' ? { run: cases[name] } : cases[name];
      await prepare?.();
      // No case should pay for another's garbage. A full collection would also discard compiled code.
      globalThis.gc({ type: 'minor' });
      let total = 0;
      for (let n = 0; n < runs; n++) {
        litter();
        const start = performance.now();
        const result = await run();
        // Reading a character makes the engine flatten a concatenated string.
        if (typeof result === 'string') result.charCodeAt(result.length >> 1);
        total += performance.now() - start;
      }
      if (round >= warmUp) times[name].push(total / runs);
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
