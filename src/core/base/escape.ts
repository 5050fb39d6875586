const SPECIAL = /[&<>"']/;
const ALL_SPECIAL = /[&<>"']/g;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Safe as text and in a quoted attribute. Testing first is quicker, as most text needs nothing. */
export function escapeHtml(text: string, apostrophe = '&#39;'): string {
  return SPECIAL.test(text)
    ? text.replace(ALL_SPECIAL, (special) => ENTITIES[special] ?? apostrophe)
    : text;
}
