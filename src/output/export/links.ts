import {
  isElement,
  isIterable,
  isMarkup,
  isObject,
  resolveLazy,
  unwrapValue,
} from '../../core/base/content.js';

/** Excel's limit. A longer URL makes it report the file as corrupt. */
const MAX_LENGTH = 2079;

/** The first http, https or mailto link within content. A relative URL has no base in a file. */
export function linkIn(content: unknown): string | undefined {
  if (!isObject(content)) return undefined;
  for (const href of hrefsIn(content)) {
    const address = toSafeUrl(href);
    if (address) return address;
  }
  return undefined;
}

function* hrefsIn(given: unknown): Iterable<unknown> {
  const content = unwrapValue(resolveLazy(given));
  if (isElement(content)) {
    // A component with an `href` is taken for a link, as those of routers are.
    if (content.type === 'a' || typeof content.type !== 'string') yield content.props?.href;
    yield* hrefsIn(content.props?.children);
  } else if (isIterable(content)) {
    for (const item of content) yield* hrefsIn(item);
  } else if (isMarkup(content) && content.html === undefined) {
    yield* hrefsIn(content.content);
  } else if (isMarkup(content) && content.html) {
    for (const [, href] of content.html.matchAll(ANCHOR)) {
      if (href) yield content.toText?.(href.replace(/^["']|["']$/g, ''));
    }
  }
}

/** A comment, which is skipped, or an `<a>` up to the value of its `href`. */
const ANCHOR =
  /<!--.*?-->|<a(?=\s)(?:[^<>"']|"[^"]*"|'[^']*')*?\shref\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)/gis;

function toSafeUrl(href: unknown): string | undefined {
  try {
    const url = new URL(`${unwrapValue(href)}`);
    // Percent-encode the characters that browsers accept in a URL but Excel does not.
    const address = url.href.replace(/[ "<>\\^`{|}]|%(?![\da-f]{2})/gi, encodeURIComponent);
    return /^(https?|mailto):$/.test(url.protocol) && address.length <= MAX_LENGTH
      ? address
      : undefined;
  } catch {
    return undefined;
  }
}
