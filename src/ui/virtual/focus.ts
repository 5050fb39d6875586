import { chainOf, keyOf } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import { focusedIn } from '../dom/focus.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import type { StickyInsets } from './clear-of-sticky.js';
import { isBetweenSides, scrollClearOfSticky, setScrollPadding } from './clear-of-sticky.js';
import type { FocusLocation } from './focus-location.js';
import { findFocus, findReplacement } from './focus-location.js';

/** The most animation frames for which a focused control is kept in view while column widths settle. */
const MAX_FRAMES = 6;

/** Keeps the focus on its control across renders, and keeps that control out from under sticky elements. */
export class FocusKeeper {
  readonly #onMove: () => void;
  #region: HTMLElement | null = null;
  #rendered: RenderedPlan | undefined;
  #location: FocusLocation | undefined;
  #insets: StickyInsets | undefined;
  #isRestoringFocus = false;
  /**
   * The control that has just been focused. The browser scrolls to it using estimated column widths.
   * Once it has been visible, it is scrolled back into view if the measured widths push it out.
   */
  #newFocus: { readonly element: Element; wasSeen: boolean } | undefined;

  constructor(onMove: () => void) {
    this.#onMove = onMove;
  }

  attach(region: HTMLElement | null): void {
    this.#region?.removeEventListener('focusin', this.#onFocus);
    this.#region?.removeEventListener('focusout', this.#onBlur);
    this.#region = region;
    region?.addEventListener('focusin', this.#onFocus);
    region?.addEventListener('focusout', this.#onBlur);
  }

  /** Call before each frame is rendered. */
  find(): FocusLocation | undefined {
    const [region, rendered] = [this.#region, this.#rendered];
    this.#trackVisibility();
    this.#location = region && rendered ? findFocus(region, rendered, this.#location) : undefined;
    return this.#location;
  }

  /** Whether the focus is in the label of a group of `row`. The focused row then need not stay rendered. */
  isBeside(row: Row): boolean {
    const key = this.#location?.group;
    return !!key && chainOf(row.parent!).some((group) => keyOf(group) === key);
  }

  /** Call when a frame is committed. Restores the focus if its element was remounted. */
  follow(rendered: RenderedPlan): void {
    this.#rendered = rendered;
    const replacement =
      this.#region && this.#location && findReplacement(this.#region, rendered, this.#location);
    this.#isRestoringFocus = true;
    replacement?.focus({ preventScroll: true });
    this.#isRestoringFocus = false;
  }

  setInsets(insets: StickyInsets): void {
    this.#insets = insets;
    setScrollPadding(this.#region!, insets, focusedIn(this.#region!));
  }

  readonly #onFocus = ({ target }: FocusEvent): void => {
    if (!this.#insets || this.#isRestoringFocus) return;
    const element = target as Element;
    // What is being clicked must stay under the pointer.
    const newFocus = element.matches(':focus-visible') ? { element, wasSeen: false } : undefined;
    this.#newFocus = newFocus;
    this.setInsets(this.#insets);
    this.#onMove();
    if (!newFocus) return;
    this.#scrollIntoView();
    // Repeat after the browser's own scrolling, which may change the sticky headings.
    let frames = 0;
    const settle = (): void => {
      if (this.#newFocus !== newFocus) return;
      if (this.#scrollIntoView() && ++frames < MAX_FRAMES) requestAnimationFrame(settle);
      else this.#newFocus = undefined;
    };
    requestAnimationFrame(settle);
  };

  readonly #onBlur = ({ relatedTarget }: FocusEvent): void => {
    // Some browsers scroll to the next element before they announce its focus.
    if (this.#insets)
      setScrollPadding(this.#region!, this.#insets, (relatedTarget as Element) ?? undefined);
  };

  #trackVisibility(): void {
    const [region, newFocus] = [this.#region, this.#newFocus];
    if (region && newFocus) newFocus.wasSeen ||= isBetweenSides(region, newFocus.element);
  }

  #scrollIntoView(): boolean {
    this.#trackVisibility();
    const element = this.#region && focusedIn(this.#region);
    return (
      !!element &&
      scrollClearOfSticky(this.#region!, this.#insets!, element, !!this.#newFocus?.wasSeen)
    );
  }
}
