const SPECIAL = /[&<>"']/;
const ALL_SPECIAL = /[&<>"']/g;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Escapes for text and quoted attributes. Testing first is faster, as most text needs no escaping. */
export function escapeHtml(text: string, apostrophe = '&#39;'): string {
  return SPECIAL.test(text)
    ? text.replace(ALL_SPECIAL, (special) => ENTITIES[special] ?? apostrophe)
    : text;
}
