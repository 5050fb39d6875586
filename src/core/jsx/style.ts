import type { Attributes } from '../base/attributes.js';
import { toCssName, toStyleObject } from '../base/attributes.js';

const IMPORTANT = /\s*!\s*important$/i;

/** Converts a style to an object, as React requires. In a browser, a ref sets `!important` declarations. */
export function withStyleObject(props: Attributes): Attributes {
  const style = toStyleObject(props.style);
  const important = Object.keys(style).filter((name) => IMPORTANT.test(`${style[name]}`));
  if (!important.length || typeof document === 'undefined') return { ...props, style };
  const userRef = props.ref as ((node: unknown) => unknown) | { current: unknown } | undefined;
  const ref = (node: HTMLElement | null): unknown => {
    for (const name of important) {
      node?.style.setProperty(
        toCssName(name),
        `${style[name]}`.replace(IMPORTANT, ''),
        'important',
      );
    }
    if (typeof userRef === 'function') return userRef(node);
    return void (userRef && Object.assign(userRef, { current: node }));
  };
  return { ...props, style, ref };
}
