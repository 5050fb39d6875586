import type { Attributes } from '../../core/base/attributes.js';
import { toCssName } from '../../core/base/attributes.js';
import { isEmpty, isObject, isRecord } from '../../core/base/content.js';
import { failUnlocated, quote } from '../../core/base/errors.js';
import { escapeHtml } from '../../core/base/escape.js';

/** Handlers, and props that only mean something to a framework. */
const UNPRINTED = /^(on|ref$|suppress(Hydration|ContentEditable)Warning$)/i;
/** Attributes in which "false" is a value, not an absence. */
const ENUMERATED = /^(aria-|data-|draggable$|spellcheck$|contenteditable$)/;
const UNITLESS =
  /^(--|(-\w+-)?(animation-iteration-count|aspect-ratio|border-image-(outset|slice|width)|box-(flex|flex-group|ordinal-group)|column(-count|s)|flex(-grow|-shrink)?|font-weight|grid-(area|(row|column)(-end|-start)?)|line-(clamp|height)|(\w+-)?opacity|order|orphans|scale|stroke-(dasharray|dashoffset|miterlimit|width)|tab-size|widows|z-index|zoom)$)/;

/** Serializes attributes, each with a leading space. Names were validated when the grid was built. */
export function printAttributes(attrs: Attributes | undefined): string {
  let html = '';
  for (const prop in attrs) {
    const given = attrs[prop];
    if (
      given === null ||
      given === undefined ||
      typeof given === 'function' ||
      UNPRINTED.test(prop)
    ) {
      continue;
    }
    const name = prop === 'className' ? 'class' : prop === 'htmlFor' ? 'for' : prop.toLowerCase();
    const value = name === 'style' && isObject(given) ? printStyle(given) : given;
    if (isRecord(value)) {
      failUnlocated(
        'invalid-attribute',
        `the attribute ${quote(prop)} is an object. Give it text.`,
      );
    }
    if (typeof value === 'boolean' && !ENUMERATED.test(name)) html += value ? ` ${name}=""` : '';
    else if (value !== '' || name !== 'style') html += ` ${name}="${escapeHtml(String(value))}"`;
  }
  return html;
}

function printStyle(style: Attributes): string {
  const declarations: string[] = [];
  for (const prop in style) {
    const value = style[prop];
    if (isEmpty(value) || value === '') continue;
    const name = toCssName(prop);
    const unit = typeof value === 'number' && value !== 0 && !UNITLESS.test(name) ? 'px' : '';
    declarations.push(`${name}:${`${value}`.trim()}${unit}`);
  }
  return declarations.join(';');
}
