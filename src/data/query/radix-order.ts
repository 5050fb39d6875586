// A stable LSD radix sort of doubles, by the four 16-bit digits of their binary form. It needs no
// comparator, which is slow until the engine has compiled it, so a page's first sort is fast too.

const RADIX = 0x10000;

/** The positions of finite numbers in ascending order, or with a `sign` of -1 in descending order. */
export function radixOrder(numbers: readonly number[], sign: 1 | -1): Uint32Array {
  const { length } = numbers;
  const doubles = new Float64Array(length);
  let order = new Uint32Array(length);
  for (let at = 0; at < length; at++) {
    // Adding 0 turns -0 into 0, so that the two tie.
    doubles[at] = sign * numbers[at]! + 0;
    order[at] = at;
  }
  // Every engine that runs JavaScript today is little-endian: the lowest digit is first.
  const digits = new Uint16Array(doubles.buffer);
  for (let place = 0; place < 4; place++) order = sortByDigit(order, digits, place);
  return order;
}

function sortByDigit(
  order: Uint32Array<ArrayBuffer>,
  digits: Uint16Array,
  place: number,
): Uint32Array<ArrayBuffer> {
  const { length } = order;
  const keys = new Uint16Array(length);
  const starts = new Uint32Array(RADIX + 1);
  // The bits of a double sort as an integer once a negative one is inverted, and a positive one has its
  // sign bit set.
  const signBit = place === 3 ? 0x8000 : 0;
  for (let at = 0; at < length; at++) {
    keys[at] = digits[4 * at + place]! ^ (digits[4 * at + 3]! & 0x8000 ? 0xffff : signBit);
    starts[keys[at]! + 1]!++;
  }
  // Small integers all have the same low digits.
  if (starts[keys[0]! + 1] === length) return order;
  for (let digit = 1; digit < RADIX; digit++) starts[digit]! += starts[digit - 1]!;
  const sorted = new Uint32Array(length);
  for (let at = 0; at < length; at++) sorted[starts[keys[order[at]!]!]!++] = order[at]!;
  return sorted;
}
