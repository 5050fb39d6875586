import { chainOf, keyOf } from '../../core/grid/lines.js';
import type { Row } from '../../core/grid/model.js';
import { focusedIn } from '../dom/focus.js';
import type { RenderedPlan } from './base/rendered-plan.js';
import type { FocusLocation } from './focus-location.js';
import { findFocus, findReplacement } from './focus-location.js';
import type { StickyInsets } from './sticky-insets.js';
import { isBetweenSides, scrollClearOfSticky, setScrollPadding } from './sticky-insets.js';

/** For how many frames at most a control is followed while the columns around it settle. */
const MAX_FRAMES = 6;

/** Keeps the focus on its control from frame to frame, and that control clear of what sticks. */
export class FocusKeeper {
  readonly #onMove: () => void;
  #region: HTMLElement | null = null;
  #drawn: RenderedPlan | undefined;
  #spot: FocusLocation | undefined;
  #cover: StickyInsets | undefined;
  #isHandingOn = false;
  /**
   * The control that has just got the focus. The browser scrolls to it among columns of guessed
   * widths, so once it has been seen, it is brought back if their true widths push it out.
   */
  #arrival: { readonly element: Element; wasSeen: boolean } | undefined;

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
    const [region, drawn] = [this.#region, this.#drawn];
    this.#lookForArrival();
    this.#spot = region && drawn ? findFocus(region, drawn, this.#spot) : undefined;
    return this.#spot;
  }

  /** Whether the focus is in a label beside `row`. It then follows that label, and keeps no row. */
  isBeside(row: Row): boolean {
    const key = this.#spot?.group;
    return !!key && chainOf(row.parent!).some((group) => keyOf(group) === key);
  }

  /** Call when a frame is in the page. */
  follow(drawn: RenderedPlan): void {
    this.#drawn = drawn;
    const heir = this.#region && this.#spot && findReplacement(this.#region, drawn, this.#spot);
    this.#isHandingOn = true;
    heir?.focus({ preventScroll: true });
    this.#isHandingOn = false;
  }

  setCover(cover: StickyInsets): void {
    this.#cover = cover;
    setScrollPadding(this.#region!, cover, focusedIn(this.#region!));
  }

  readonly #onFocus = ({ target }: FocusEvent): void => {
    if (!this.#cover || this.#isHandingOn) return;
    const element = target as Element;
    // What is being clicked must stay under the pointer.
    const arrival = element.matches(':focus-visible') ? { element, wasSeen: false } : undefined;
    this.#arrival = arrival;
    this.setCover(this.#cover);
    this.#onMove();
    if (!arrival) return;
    this.#uncover();
    // Again, once the browser has scrolled too, and other headings may stick.
    let frames = 0;
    const settle = (): void => {
      if (this.#arrival !== arrival) return;
      if (this.#uncover() && ++frames < MAX_FRAMES) requestAnimationFrame(settle);
      else this.#arrival = undefined;
    };
    requestAnimationFrame(settle);
  };

  readonly #onBlur = ({ relatedTarget }: FocusEvent): void => {
    // Some browsers scroll to the next element before they announce its focus.
    if (this.#cover)
      setScrollPadding(this.#region!, this.#cover, (relatedTarget as Element) ?? undefined);
  };

  #lookForArrival(): void {
    const [region, arrival] = [this.#region, this.#arrival];
    if (region && arrival) arrival.wasSeen ||= isBetweenSides(region, arrival.element);
  }

  #uncover(): boolean {
    this.#lookForArrival();
    const element = this.#region && focusedIn(this.#region);
    return (
      !!element &&
      scrollClearOfSticky(this.#region!, this.#cover!, element, !!this.#arrival?.wasSeen)
    );
  }
}
