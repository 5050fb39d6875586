/** A joined string is a tree of its pieces until it is read. Reading it frees them early. */
export function flatten(text: string): string {
  text.charCodeAt(0);
  return text;
}
