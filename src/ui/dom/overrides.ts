import { remember } from '../../core/base/remember.js';

interface Changes {
  /** The `style` attribute before the first change. */
  readonly original: string | null;
  /** The inline styles after the last change. */
  written?: string;
  readonly replaced: Map<string, [value: string, priority: string]>;
}

/** Important inline styles that override the page's own until they are undone. */
export class Overrides {
  readonly #changes = new Map<HTMLElement, Changes>();

  set(element: HTMLElement, styles: Readonly<Record<string, string>>): void {
    const { style } = element;
    const changes = remember(
      this.#changes,
      element,
      (): Changes => ({
        original: element.getAttribute('style'),
        replaced: new Map(),
      }),
    );
    for (const [name, value] of Object.entries(styles)) {
      remember(changes.replaced, name, (): [string, string] => [
        style.getPropertyValue(name),
        style.getPropertyPriority(name),
      ]);
      style.setProperty(name, value, 'important');
    }
    changes.written = style.cssText;
  }

  undo(): void {
    for (const [element, { original, written, replaced }] of this.#changes) {
      const { style } = element;
      // Restoring `cssText` keeps shorthands with var(), whose longhands read as empty. If the app has
      // changed the styles since, restore only our properties, so that its changes stay.
      if (style.cssText === written) style.cssText = original ?? '';
      else for (const [name, before] of replaced) style.setProperty(name, ...before);
      if (element.getAttribute('style') === '' && original === null)
        element.removeAttribute('style');
    }
    this.#changes.clear();
  }
}

/** Measures something under other styles, which `restyle` sets and which are undone afterwards. */
export function measureWith<Result>(
  restyle: (trial: Overrides) => void,
  measure: () => Result,
): Result {
  const trial = new Overrides();
  restyle(trial);
  const result = measure();
  trial.undo();
  return result;
}
