// The dialog of one field's filter: a searchable list of its members, and for numbers and dates a range.
// Each choice applies at once.

import { TableError } from '../../../core/base/errors.js';
import type { PivotFilter } from '../../../data/cube/filters.js';
import { listTest } from '../../../data/cube/filters.js';
import type { MemberKey } from '../../../data/cube/keys.js';
import { idOfKey } from '../../../data/cube/keys.js';
import type { Dimension } from '../../../data/cube/model.js';
import { byIdentity, Memo } from '../../state/memo.js';
import { button, checkbox, input, toolButton } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import type { Loadable, MemberKeys } from '../data/pivot-data.js';
import { setFilter } from '../state/changes.js';
import type { MemberList } from './member-list.js';
import { listMembers, rangeKindOf } from './member-list.js';
import { focusAnchor, Popup } from './popup.js';
import { RangeFields } from './range-fields.js';

interface FilterProps {
  readonly context: PivotContext;
  readonly dimension: Dimension;
  onClose(): void;
}

/** A list of included keys stays such a list, and so does one of excluded keys. */
function withKeys(
  { in: listed, not = [], ...range }: PivotFilter,
  keys: readonly MemberKey[],
  isIncluded: boolean,
): PivotFilter {
  const changed = new Map(keys.map((key) => [idOfKey(key), key]));
  const others = (all: readonly MemberKey[]): MemberKey[] =>
    all.filter((other) => !changed.has(idOfKey(other)));
  const excluded = [...others(not), ...(isIncluded || listed ? [] : changed.values())];
  return {
    ...range,
    ...(listed && { in: [...others(listed), ...(isIncluded ? changed.values() : [])] }),
    ...(excluded.length > 0 && { not: excluded }),
  };
}

/** A field whose values cannot be read fails as a request does, so that the reader can go on. */
function readKeys(
  { data, layout }: PivotContext,
  dimension: Dimension,
  search: string,
): Loadable<MemberKeys> {
  try {
    return data.readMembers(dimension, search, layout.display);
  } catch (error) {
    if (!(error instanceof TableError)) throw error;
    return { value: undefined, isLoading: false, error, retry: undefined };
  }
}

export function FilterDialog({ context, dimension, onClose }: FilterProps): unknown {
  const { create, runtime, controller, layout, words, data } = context;
  const [search, setSearch] = runtime.useState(() => '');
  const [{ memo, ref }] = runtime.useState(() => ({
    memo: new Memo().get,
    ref: (element: unknown): void => void (element || data.stopMembers()),
  }));
  const status = readKeys(context, dimension, search);
  runtime.useCommit(() => status.commit?.());
  const found = status.value;
  const list =
    found &&
    memo('list', [byIdentity(found.keys), search], () =>
      listMembers(found, dimension, search, layout.display),
    );
  // The kind is that of the first list, since a search may leave only some numbers of a field of texts.
  const kind = found && memo('kind', [], () => rangeKindOf(found.keys, dimension));
  const periods = memo('periods', [byIdentity(found?.keys), byIdentity(dimension)], () =>
    kind === 'period' ? periodsOf(found!, dimension, context) : undefined,
  );

  const { name, title } = dimension;
  const filter = layout.state.filters[name]!;
  const change = (next: (current: PivotFilter) => PivotFilter): void =>
    void controller.act((current) =>
      setFilter(name, next(current.state.filters[name] ?? {}))(current),
    );
  // While a search loads or has failed, the list is that of an earlier one.
  const isComplete =
    !!list && !status.isLoading && !status.error && list.members.length === list.count;
  const [isSearching, matches] = [!!search.trim(), list?.members.flatMap(({ keys }) => keys) ?? []];
  const tool = (label: string, next: (current: PivotFilter) => PivotFilter): unknown =>
    toolButton(context, label, !isSearching || isComplete, () => change(next));
  const onDone = (click: unknown): void => {
    focusAnchor((click as { target: Element }).target);
    onClose();
  };

  const content = create(
    'div',
    { className: 'spanwise-member-filter', ref },
    input(
      context,
      { type: 'search', value: search, placeholder: words.search, 'aria-label': words.search },
      setSearch,
    ),
    create(
      'div',
      { className: 'spanwise-tools' },
      tool(words.all, (current) => (isSearching ? withKeys(current, matches, true) : {})),
      tool(words.none, (current) => (isSearching ? withKeys(current, matches, false) : { in: [] })),
      isSearching ? tool(words.onlyMatches, () => withKeys({ in: [] }, matches, true)) : null,
      button(context, { className: 'spanwise-done' }, onDone, words.done),
    ),
    list ? memberBoxes(context, list, title, filter, change) : null,
    statusLine(context, status, list),
    kind
      ? create(RangeFields, {
          context,
          dimension,
          kind,
          periods,
          filter,
          change,
        })
      : null,
  );
  return create(
    Popup,
    { kit: context, attrs: { role: 'dialog', 'aria-label': words.filterOf(title) }, onClose },
    content,
  );
}

const periodsOf = (
  found: MemberKeys,
  dimension: Dimension,
  { layout }: PivotContext,
): MemberList['members'] =>
  listMembers(found, dimension, '', layout.display).members.filter(({ keys }) => keys[0] !== null);

function memberBoxes(
  context: PivotContext,
  { members }: MemberList,
  title: string,
  filter: PivotFilter,
  change: (next: (current: PivotFilter) => PivotFilter) => void,
): unknown {
  const { create } = context;
  const isListed = listTest(filter);
  const boxes = members.map(({ keys, label, depth }) => {
    const isIncluded = keys.every(isListed);
    const isMixed = !isIncluded && keys.some(isListed);
    const onClick = (): void => change((current) => withKeys(current, keys, !isIncluded));
    return create(
      'label',
      { key: idOfKey(keys[0]!), style: depth ? { paddingInlineStart: `${depth}em` } : undefined },
      checkbox(context, {}, isMixed ? undefined : isIncluded, onClick),
      create('span', null, label),
    );
  });
  return create(
    'div',
    { className: 'spanwise-members', role: 'group', 'aria-label': title, onKeyDown: moveInList },
    boxes,
  );
}

/** A list may have a thousand boxes, so Page Down and End lead through it faster than Tab. */
function moveInList(event: KeyboardEvent): void {
  const boxes = [...(event.currentTarget as Element).querySelectorAll('input')];
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[event.key];
  if (!step) return;
  event.preventDefault();
  const at = boxes.indexOf(event.target as HTMLInputElement) + step;
  boxes[Math.max(0, Math.min(at, boxes.length - 1))]?.focus();
}

function statusLine(
  context: PivotContext,
  { isLoading, error, retry }: Loadable<unknown>,
  list: MemberList | undefined,
): unknown {
  const { create, words, options } = context;
  if (error) {
    const message = options.source ? words.loadFailed(error) : words.cannotShow(error);
    return create(
      'div',
      { key: 'alert', role: 'alert' },
      message,
      retry ? button(context, {}, retry, words.retry) : null,
    );
  }
  const { members = [], count = 0 } = list ?? {};
  const note =
    count > members.length ? words.firstMembers(members.length, count) : !count && words.noMembers;
  return create('div', { key: 'status', role: 'status' }, isLoading ? words.loading : note);
}
