import {
  currentOf,
  isElement,
  isIterable,
  isMarkup,
  isObject,
  loaded,
} from '../../core/base/content.js';

/** Excel's limit. It takes a longer address for damage. */
const MAX_LENGTH = 2079;

/** The first http, https or mailto link within content. A file cannot follow a relative one. */
export function linkIn(content: unknown): string | undefined {
  if (!isObject(content)) return undefined;
  for (const href of hrefsIn(content)) {
    const address = toAddress(href);
    if (address) return address;
  }
  return undefined;
}

function* hrefsIn(given: unknown): Iterable<unknown> {
  const content = currentOf(loaded(given));
  if (isElement(content)) {
    // A component with an `href` is taken for a link, as those of routers are.
    if (content.type === 'a' || typeof content.type !== 'string') yield content.props?.href;
    yield* hrefsIn(content.props?.children);
  } else if (isIterable(content)) {
    for (const item of content) yield* hrefsIn(item);
  } else if (isMarkup(content) && content.html !== undefined) {
    for (const [, href] of content.html.matchAll(ANCHOR)) {
      if (href) yield content.toText?.(href.replace(/^["']|["']$/g, ''));
    }
  }
}

/** A comment, which is skipped, or an `<a>` up to the value of its `href`. */
const ANCHOR =
  /<!--.*?-->|<a(?=\s)(?:[^<>"']|"[^"]*"|'[^']*')*?\shref\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/gis;

function toAddress(href: unknown): string | undefined {
  try {
    const url = new URL(`${currentOf(href)}`);
    // Browsers let some characters pass that Excel does not.
    const address = url.href.replace(/[ "<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
    return /^(https?|mailto):$/.test(url.protocol) && address.length <= MAX_LENGTH
      ? address
      : undefined;
  } catch {
    return undefined;
  }
}
