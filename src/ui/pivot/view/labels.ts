// The texts that name a layout's values, members and filters, in the table, the panel and exports alike.

import { textOf } from '../../../core/base/content.js';
import type { Display } from '../../../core/values/display.js';
import type { PivotFilter } from '../../../data/cube/filters.js';
import type { MemberKey } from '../../../data/cube/keys.js';
import { fromMemberKey, nodeOfKey } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { describeNode } from '../../../data/pivots/node-groups.js';
import { TRENDS } from '../../../data/pivots/show-as.js';
import { labelOfKey } from '../../../features/records/group-lines.js';
import type { PivotWords } from '../api/words.js';
import type { ShownValue } from '../state/layout.js';

/** How many members a filter's summary names. */
const MAX_NAMED = 3;

/** A trend names what it follows, since the same cells could be read along either axis. */
export function titleOfValue({ measure, showAs, along }: ShownValue, words: PivotWords): string {
  if (!showAs || measure.showAs) return measure.title;
  const way = words.shownAs(showAs);
  return `${measure.title} (${TRENDS.includes(showAs) ? words.trend(way, titleOfFields(along)) : way})`;
}

export const titleOfFields = (fields: readonly Dimension[]): string =>
  fields.map(({ title }) => title).join(' / ');

/** The label of a key that a dimension's grouper has read. */
export function textOfKey(key: unknown, { grouper }: Dimension, display: Display): string {
  const node = nodeOfKey(key, grouper);
  return textOf(node ? describeNode(node, grouper)!.label : labelOfKey({ key, grouper }, display));
}

/** A stored key may be one that the field no longer has, or that its `format` cannot take. */
function textOfStoredKey(key: MemberKey, dimension: Dimension, display: Display): string {
  try {
    return textOfKey(fromMemberKey(key, dimension.grouper), dimension, display);
  } catch {
    return `${key}`;
  }
}

/** Says what a filter lets through. */
export function describePivotFilter(
  filter: PivotFilter,
  dimension: Dimension,
  display: Display,
  words: PivotWords,
): string {
  const textFor = (key: MemberKey): string => textOfStoredKey(key, dimension, display);
  const labelsOf = (keys: readonly MemberKey[]): string[] => keys.slice(0, MAX_NAMED).map(textFor);
  const [min, max] = [filter.min, filter.max].map((end) =>
    end === undefined ? end : textFor(end),
  );
  const parts = [
    filter.in && words.only(labelsOf(filter.in), filter.in.length),
    filter.not?.length && words.allBut(labelsOf(filter.not), filter.not.length),
    (min ?? max) && words.range(min, max),
  ];
  return parts.filter(Boolean).join('; ') || words.all;
}
