import { remember } from '../../core/base/remember.js';
import { Draft } from '../../core/draft/draft.js';
import type { SectionDraft } from '../../core/draft/section-draft.js';
import type { Grid } from '../../core/grid/grid.js';
import { setChildren } from '../../core/grid/grow.js';
import { childrenOf, countChildren } from '../../core/grid/lines.js';
import type { Row, SectionType } from '../../core/grid/model.js';
import { GRID_FEATURES } from '../../features/all.js';

type Step = (draft: Draft) => void;

/**
 * The calls made to a builder. They are replayed onto a new draft for each grid, so later calls never
 * change a grid, and declarations run first wherever they are in the chain.
 */
export class CallLog {
  readonly declarations: Step[] = [];
  readonly uses: Step[] = [];

  hasData = false;
  #calls = 0;
  /** During a replay: for each section, the call that added each of its top-level rows. */
  #added = new Map<SectionDraft, { call: number; from: number; to: number }[]>();

  /** A step that works on one section. */
  inSection(
    type: SectionType,
    name: string | undefined,
    step: (section: SectionDraft, draft: Draft) => void,
  ): Step {
    const call = this.#calls++;
    return (draft) => {
      const section = draft.section(type, name);
      const from = countChildren(section.rows.root);
      step(section, draft);
      const to = countChildren(section.rows.root);
      if (this.hasData && to > from)
        remember(this.#added, section, () => []).push({ call, from, to });
    };
  }

  replay(): Grid {
    const draft = new Draft(GRID_FEATURES);
    this.#added = new Map();
    for (const step of [...this.declarations, ...this.uses]) step(draft);
    // Data is added with the declarations, but its rows stand where it was written in the chain.
    for (const [{ rows, data }, added] of this.#added) {
      const written = added.toSorted((a, b) => a.call - b.call);
      if (!data.length || written.every((one, at) => one === added[at])) continue;
      const children = childrenOf<Row>(rows.root);
      setChildren(
        rows.root,
        written.flatMap(({ from, to }) => children.slice(from, to)),
      );
    }
    this.#added = new Map();
    return draft.finish();
  }
}
