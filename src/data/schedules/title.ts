import type { Props } from '../../core/base/attributes.js';
import type { Reader } from '../../core/values/field.js';
import { isMissing, valueKind } from '../../core/values/value.js';
import { specsOf } from '../aggregates/form.js';
import type { ScheduleOptions } from './options.js';
import { toTimeOfDay } from './times.js';

const TITLES = ['title', 'name', 'subject', 'summary', 'label'];
const ID = /^_?(id|ID|uu?id|key)$|_id$|Id$/;

/** Makes the default `render`. It passes over ids, and over what the table already shows as times and rooms. */
export function titleReader({ rows, cols }: ScheduleOptions<unknown>): Reader {
  const rooms = new Set(specsOf(rows || cols).map(({ field }) => field));
  const titles = TITLES.filter((name) => !rooms.has(name));
  const isTitle = (name: string, value: unknown): boolean =>
    !rooms.has(name) &&
    !ID.test(name) &&
    valueKind(value) === 'text' &&
    toTimeOfDay(value) === undefined;
  return (record: Props) => {
    const name =
      titles.find((one) => !isMissing(record[one])) ??
      Object.keys(record).find((one) => isTitle(one, record[one]));
    return name && record[name];
  };
}
