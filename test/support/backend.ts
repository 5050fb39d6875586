// A back end for `source`, written from the protocol alone. It lists every row, and cuts out a range.

const isBlank = (value) => value === null || value === undefined || value === '';
const holds = (texts, words) =>
  words.every((word) =>
    texts.some((text) => `${text ?? ''}`.toLowerCase().includes(word.toLowerCase())),
  );

function passes(record, { col, words, is, min = -Infinity, max = Infinity }) {
  const value = record[col];
  if (words) return holds([value], words);
  if (is !== undefined) return is === null ? isBlank(value) : `${value}` === is;
  return !isBlank(value) && value >= min && value <= max;
}

function compare(a, b, direction) {
  if (isBlank(a) || isBlank(b)) return isBlank(a) - isBlank(b);
  return (a < b ? -1 : a > b ? 1 : 0) * (direction === 'desc' ? -1 : 1);
}

function aggregate(records, { field, aggregate: how }) {
  const values = records.map((one) => one[field]).filter((value) => !isBlank(value));
  if (!values.length) return null;
  if (how === 'sum') return values.reduce((a, b) => a + b);
  values.sort((a, b) => a - b);
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
}

export function answer(all, request) {
  const { start, end, words, search, filters, sort, groupBy = [], groupRows, folded } = request;
  const searched = [...search, ...groupBy.map(({ field }) => field)];
  const found = all
    .filter((one) => (one.parent ?? undefined) === request.parent)
    .filter((one) =>
      holds(
        searched.map((col) => one[col]),
        words,
      ),
    )
    .filter((one) => filters.every((filter) => passes(one, filter)))
    .sort((a, b) =>
      sort.reduce((soFar, key) => soFar || compare(a[key.col], b[key.col], key.direction), 0),
    );

  const rows = [];
  const groups = [];
  const list = (members, unfiltered, keys) => {
    const field = groupBy[keys.length]?.field;
    if (!field) {
      for (const one of members) rows.push(one);
      return;
    }
    for (const key of new Set(unfiltered.map((one) => one[field]))) {
      const within = (records) => records.filter((one) => one[field] === key);
      const group = { keys: [...keys, key], start: rows.length, members: within(members) };
      if (!group.members.length) continue;
      groups.push(group);
      const name = group.keys.map((one) => one ?? '(missing)').join('.');
      group.folded = request.unfolded ? !request.unfolded.includes(name) : folded.includes(name);
      if (group.folded || groupRows.above) rows.push(null);
      if (!group.folded) list(group.members, within(unfiltered), group.keys);
      if (!group.folded && groupRows.below) rows.push(null);
      group.size = rows.length - group.start;
    }
  };
  list(found, all, []);

  const touched = groups.filter((group) => group.start < end && group.start + group.size > start);
  const totalOf = ({ keys, members }) =>
    Object.fromEntries([
      ...keys.map((key, depth) => [groupBy[depth].field, key]),
      ...request.totals.map((total) => [total.field, aggregate(members, total)]),
    ]);
  return JSON.parse(
    JSON.stringify({
      records: rows.slice(start, end).filter(Boolean),
      count: found.length,
      ...(groupBy.length && {
        rowCount: rows.length,
        groups: touched.map(({ members, ...group }) => group),
      }),
      totals: request.totals && [{ keys: [], members: found }, ...touched].map(totalOf),
      choices:
        request.choices &&
        Object.fromEntries(
          request.choices.map((col) => [col, [...new Set(all.map((one) => one[col]))]]),
        ),
    }),
  );
}

/** A source whose requests wait until a test answers them, in any order. It ignores their signals. */
export function holdRequests(answerTo) {
  const calls = [];
  const source = (request, signal) =>
    new Promise((resolve, reject) => {
      const call = { request, signal, done: false };
      const end = (how) => (value) => {
        call.done = true;
        how(value ?? answerTo(request));
      };
      calls.push(Object.assign(call, { reply: end(resolve), fail: end(reject) }));
    });
  return { source, calls };
}

export const heldSource = (all, change = (reply) => reply) =>
  holdRequests((request) => change(answer(all, request)));
