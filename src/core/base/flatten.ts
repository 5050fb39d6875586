/** A concatenated string is a rope until it is read. Reading flattens it, which frees the pieces early. */
export function flatten(text: string): string {
  text.charCodeAt(0);
  return text;
}
