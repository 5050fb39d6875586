import type { Attributes } from '../../core/base/attributes.js';
import { isElement, textOf } from '../../core/base/content.js';

const CONTROL = /^(a|button|details|input|label|select|textarea)$/;

/** A component's output is unknown here, so it counts as a control if it has a handler or an `href`. */
function holdsControl(content: unknown): boolean {
  if (Array.isArray(content)) return content.some(holdsControl);
  if (!isElement(content) || !content.props) return false;
  const { onChange, onInput, onClick, href, children } = content.props;
  const isControl =
    typeof content.type === 'string'
      ? CONTROL.test(content.type)
      : (onChange ?? onInput ?? onClick ?? href);
  return !!isControl || holdsControl(children);
}

/** Splits a label into content that may be nested in a button or a link, and controls that may not. */
export function splitControls(label: unknown): [plain: unknown, controls: unknown[]] {
  if (!holdsControl(label)) return [label, []];
  const isFragment =
    isElement(label) &&
    Object.keys(label.props).join() === 'children' &&
    typeof label.type !== 'string';
  const parts = [isFragment ? label.props.children : label].flat();
  return [parts.filter((part) => !holdsControl(part)), parts.filter(holdsControl)];
}

/** Wraps a label in a button or a link. If the label's own controls hold all its text, adds `aria-label`. */
export function wrapLabel(
  label: unknown,
  name: string,
  wrap: (plain: unknown, attrs: Attributes) => unknown,
): unknown {
  const [plain, controls] = splitControls(label);
  if (!controls.length) return wrap(plain, {});
  return [wrap(plain, textOf(plain).trim() ? {} : { 'aria-label': name }), ...controls];
}
