/** Inline styles that outrank the page's own until they are undone. */
export class Overrides {
  readonly #originals = new Map<HTMLElement, string | null>();

  set(element: HTMLElement, styles: Readonly<Record<string, string>>): void {
    if (!this.#originals.has(element)) this.#originals.set(element, element.getAttribute('style'));
    for (const name in styles) element.style.setProperty(name, styles[name]!, 'important');
  }

  undo(): void {
    for (const [element, original] of this.#originals) {
      // A Content-Security-Policy may forbid setting the attribute, but not the property.
      element.style.cssText = original ?? '';
      // Chromium writes the attribute only when it is read, and would bring it back after removal.
      if (element.getAttribute('style') === '' && original === null)
        element.removeAttribute('style');
    }
    this.#originals.clear();
  }
}
