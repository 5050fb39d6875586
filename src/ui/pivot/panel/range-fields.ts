import type { PivotFilter } from '../../../data/cube/filters.js';
import { canonicalFilter } from '../../../data/cube/filters.js';
import type { Dimension } from '../../../data/cube/model.js';
import { input, labelled, select } from '../../widgets/widgets.js';
import type { PivotContext } from '../controller/context.js';
import type { MemberList } from './member-list.js';

type End = 'min' | 'max';

interface RangeProps {
  readonly context: PivotContext;
  readonly dimension: Dimension;
  readonly kind: 'period' | 'date' | 'number';
  /** The choices for each end, if they are periods. */
  readonly periods: MemberList['members'] | undefined;
  readonly filter: PivotFilter;
  change(next: (current: PivotFilter) => PivotFilter): void;
}

/** The two ends of a filter's range. */
export function RangeFields({
  context,
  dimension,
  kind,
  periods,
  filter,
  change,
}: RangeProps): unknown {
  const { create, runtime, words } = context;
  // "1.0" must stay as it was typed, though the state has 1.
  const [typed, setTyped] = runtime.useState<Partial<Record<End, string>>>(() => ({}));
  const toBound = (text: string): string | number | undefined =>
    text ? (kind === 'number' ? Number(text) : text) : undefined;

  const fieldFor = (end: End): unknown => {
    const own = typed[end];
    const isCurrent =
      own !== undefined &&
      canonicalFilter({ [end]: toBound(own) }, dimension.grouper)[end] === filter[end];
    const value = isCurrent ? own : `${filter[end] ?? ''}`;
    const onInput = (text: string): void => {
      setTyped({ ...typed, [end]: text });
      change(({ [end]: _, ...others }) => ({ ...others, ...(text && { [end]: toBound(text) }) }));
    };
    const choices = periods?.map(({ keys: [key], label }) => [`${key}`, label] as const);
    const control = choices
      ? select(context, { value }, [['', ''], ...choices], onInput)
      : input(context, { type: kind, step: kind === 'number' ? 'any' : undefined, value }, onInput);
    return labelled(context, words[end], control);
  };
  return create('div', { className: 'spanwise-ends' }, fieldFor('min'), fieldFor('max'));
}
