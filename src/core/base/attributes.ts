import type { Place } from './errors.js';
import { describePlace, fail } from './errors.js';

/** HTML attributes, spelt as in JSX: `className`, `tabIndex`, a `style` object. */
export type Attributes = Readonly<Record<string, unknown>>;

export type Props = Readonly<Record<string, unknown>>;

const SPANS = 'would break spans. Set spans on a cell, and hide a row or a column.';
const REFUSED = new Map([
  ['rowspan', SPANS],
  ['colspan', SPANS],
  ['dangerouslysetinnerhtml', 'is not allowed. Use raw(html) as content.'],
  ['innerhtml', 'is not allowed. Use raw(html) as content.'],
]);

/** Validates and returns the props that are not in `own`. Undefined if there are none. */
export function toAttributes(
  props: object | undefined,
  place: Place,
  own: object = {},
): Attributes | undefined {
  let attrs: Record<string, unknown> | undefined;
  for (const name in props) {
    const value = (props as Props)[name];
    if (value === undefined || name === 'children' || name === 'key' || Object.hasOwn(own, name)) {
      continue;
    }
    const problem = /^(?!__proto__$)[a-z_:][\w:.-]*$/i.test(name)
      ? REFUSED.get(name.toLowerCase())
      : 'is not a valid attribute name.';
    if (problem) {
      fail('invalid-attribute', `At ${describePlace(place)}: ${JSON.stringify(name)} ${problem}`);
    }
    attrs ??= {};
    if (name !== 'class' && name !== 'className') attrs[name] = unlessBlank(name, value);
    else
      attrs.className = attrs.className
        ? joinClasses(attrs.className, value)
        : unlessBlank('className', value);
  }
  return attrs;
}

/** An empty `id` or class is the same as none. */
export const unlessBlank = (name: string, value: unknown): unknown =>
  (name === 'id' || name === 'className') && !value && value !== 0 ? undefined : value;

/** Classes are joined and styles are merged. For any other attribute, `later` wins. */
export function mergeAttributes(
  earlier: Attributes | undefined,
  later: Attributes | undefined,
): Attributes | undefined {
  if (!earlier || !later) return earlier ?? later;
  // In V8, adding to an object that starts with a spread takes fifteen times as long.
  const merged: Record<string, unknown> = Object.assign({}, earlier, later);
  if (earlier.className) merged.className = joinClasses(earlier.className, later.className);
  if (earlier.style) {
    merged.style = later.style
      ? { ...toStyleObject(earlier.style), ...toStyleObject(later.style) }
      : earlier.style;
  }
  return merged;
}

export function withClass(
  attrs: Attributes | undefined,
  className: unknown,
): Attributes | undefined {
  return className ? mergeAttributes(attrs, { className }) : attrs;
}

function joinClasses(earlier: unknown, later: unknown): unknown {
  if (!later) return earlier;
  return [...new Set(`${earlier} ${later}`.trim().split(/\s+/))].join(' ');
}

const COMMENT = /("[^"]*"|'[^']*'|\([^)]*\))|\/\*.*?(?:\*\/|$)/gs;

export const toCssName = (prop: string): string =>
  prop.startsWith('--')
    ? prop
    : prop.replace(/[A-Z]/g, '-$&').replace(/^ms-/, '-ms-').toLowerCase();

export function toStyleObject(style: unknown): Props {
  if (typeof style !== 'string') return style as Props;
  const object: Record<string, string> = {};
  // A semicolon in quotes or parentheses, as in a data URL, does not end a declaration.
  const declaration = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g;
  for (const [, name = '', value = ''] of style.replace(COMMENT, '$1').matchAll(declaration)) {
    const camel = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    object[name.startsWith('--') ? name : camel] = value.trim();
  }
  return object;
}

export const toLength = (size: string | number): string =>
  /^[\d.]+$/.test(`${size}`) ? `${size}px` : `${size}`;

/** Wraps a callback such as `rowProps`, to validate the attributes that it returns for each record. */
export function toRecordAttributes(
  callback: (record: unknown, index: number) => object | null | undefined | false,
  option: string,
): (record: unknown, index: number) => Attributes | undefined {
  return (record, index) =>
    toAttributes(callback(record, index) || undefined, () => `${option}, record ${index}`);
}

/** The side on which text starts. */
export const startSideOf = (attrs: Attributes | undefined): 'left' | 'right' =>
  attrs?.dir === 'rtl' ? 'right' : 'left';
