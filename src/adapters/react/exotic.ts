import type { Props } from '../../core/base/attributes.js';
import { resolveLazy } from '../../core/base/content.js';
import type { ExoticComponents } from '../../core/jsx/elements.js';
import { propsOf } from '../../core/jsx/walk.js';

interface ExoticType {
  readonly $$typeof?: symbol;
  readonly type?: unknown;
  readonly render?: (props: Props, ref: unknown) => unknown;
  readonly compare?: (before: Props, after: Props) => boolean;
}

/** The description of a type's `$$typeof` symbol, such as `react.memo`. */
export const kindOf = (type: unknown): string | undefined =>
  (type as ExoticType | undefined)?.$$typeof?.description;

export const exotic: ExoticComponents = {
  isWrapper: (type) => /^react\.(memo|forward_ref|lazy)$/.test(`${kindOf(type)}`),
  call(element) {
    const { type: inner, render } = element.type as ExoticType;
    if (!render) return { ...element, type: inner ?? resolveLazy(element.type) };
    const { ref = null, ...props } = propsOf(element);
    return render(props, ref);
  },
  isUnchanged: (type, before, after) =>
    kindOf(type) === 'react.memo' && ((type as ExoticType).compare ?? haveSameProps)(before, after),
};

const haveSameProps = (a: Props, b: Props): boolean =>
  Object.keys({ ...a, ...b }).every(
    (name) => name in a === name in b && Object.is(a[name], b[name]),
  );
