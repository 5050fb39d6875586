import type { Attributes } from '../base/attributes.js';
import { toCssName, toStyleObject } from '../base/attributes.js';

const IMPORTANT = /\s*!\s*important$/i;

/** Makes a style an object, as React needs it. In a page, `!important` has to be set by hand. */
export function withStyleObject(props: Attributes): Attributes {
  const style = toStyleObject(props.style);
  const important = Object.keys(style).filter((name) => IMPORTANT.test(`${style[name]}`));
  if (!important.length || typeof document === 'undefined') return { ...props, style };
  const own = props.ref as ((node: unknown) => unknown) | { current: unknown } | undefined;
  const ref = (node: HTMLElement | null): unknown => {
    for (const name of important) {
      node?.style.setProperty(
        toCssName(name),
        `${style[name]}`.replace(IMPORTANT, ''),
        'important',
      );
    }
    if (typeof own === 'function') return own(node);
    return void (own && Object.assign(own, { current: node }));
  };
  return { ...props, style, ref };
}
