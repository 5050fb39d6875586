import { layout, schedule, table, toHtml } from 'spanwise';
import { checkEqual, medians, normalize } from './measure.js';

const ROOMS = 10;
const TALKS_A_DAY = 100;
const OPTIONS = { start: 'from', end: 'to', cols: ['room'], step: 15, timeZone: 'Europe/Berlin' };

/** Days of ten talks in each of ten rooms. A tenth of them clash, and so each room has two lanes. */
const makeTalks = (count) =>
  Array.from({ length: count }, (_, at) => {
    const [day, room, turn] = [
      Math.floor(at / TALKS_A_DAY),
      at % ROOMS,
      Math.floor(at / ROOMS) % 10,
    ];
    const start = 7 * 60 + turn * 60 - ((turn + room + day) % 10 === 5 ? 45 : 0);
    const timeAt = (minute) => new Date(Date.UTC(2026, 0, 1 + day, 0, minute));
    return {
      title: `Talk ${at}`,
      room: `Room ${room}`,
      from: timeAt(start),
      to: timeAt(start + 30 + 15 * (at % 3)),
    };
  });

/**
 * The same table from the builder. Its places, spans, labels and contents are worked out beforehand, so the
 * baseline reads no date and formats no time.
 */
function byHand(grid) {
  const [head, body] = layout(grid).sections;
  const cols = head.rows[0].cells.slice(1).map(({ content, colSpan }) => ({
    name: content,
    label: content,
    children: Array.from({ length: colSpan }, (_, lane) => ({
      name: lane,
      className: lane ? 'spanwise-minor' : undefined,
      style: { '--spanwise-share': `${1 / colSpan}` },
    })),
  }));
  const names = cols.flatMap(({ name, children }) =>
    children.map((lane) => `${name}.${lane.name}`),
  );
  let day;
  const rows = body.rows.map(({ attributes, cells }, y) => {
    const labels = cells.filter(({ tag }) => tag === 'th').map(({ content }) => content);
    if (labels.length > 1) day = `day${y}`;
    const events = cells.filter(({ tag, content }) => tag === 'td' && content);
    return { day, name: `${day}.${y}`, labels, attributes, events };
  });
  return () => {
    const built = table({ corner: 'Time' }).addClass('spanwise-schedule').cols(cols);
    for (const { day: group, name, labels, attributes, events } of rows) {
      if (labels.length > 1) built.addRowName(group, { label: labels[0] });
      built.addRowName(name, { label: labels.at(-1), ...attributes });
      for (const { x, content, rowSpan, colSpan } of events) {
        built.td(name, names[x - 2], content, { rowSpan, colSpan, className: 'spanwise-event' });
      }
    }
    return toHtml(built);
  };
}

export function timeSchedule(rounds) {
  const [few, many] = [1000, 10_000].map(makeTalks);
  const printing = (talks) => () => toHtml(schedule(talks, OPTIONS));
  const cases = {
    few: { run: printing(few), runs: 10 },
    many: printing(many),
    byHand: byHand(schedule(many, OPTIONS)),
  };
  // The builder cannot give a <col> a class.
  const bare = (html) => normalize(html.replaceAll('<col class="spanwise-lane"', '<col'));
  checkEqual('schedule', bare(cases.many()), bare(cases.byHand()));
  return medians(cases, rounds);
}
