import type { Props } from '../../core/base/attributes.js';
import type { Grid } from '../../core/grid/grid.js';
import type { Writable } from '../../core/grid/model.js';
import { toParts } from '../../core/jsx/components.js';
import { countFormatter } from '../../core/values/locale.js';
import type { Audit } from './audit.js';
import { startAudit } from './audit.js';
import type { Control, Phase, Stage, Supply } from './control.js';
import { PHASES } from './control.js';
import type { Framework } from './kit.js';
import { CONTROL_TAGS } from './kit.js';
import type { ControlSet, CoreOptions } from './options.js';
import { overlay, readParts } from './state.js';
import type { Memo } from './steps.js';

/** What one render starts from. */
export interface Render {
  readonly set: ControlSet;
  readonly framework: Framework;
  readonly options: CoreOptions;
  readonly props: Props;
  /** The state as its owner sees it, without the optional parts that are unused. */
  readonly state: object;
  readonly memo: Memo;
  readonly isVirtual: boolean;
  keep(next: object | ((kept: object) => object)): void;
  redraw(): void;
}

/** Lets the controls change the options and the props that a render starts from. */
export function supply(render: Render, build: (props: Props) => Grid): Render {
  const { set, options, props, memo, isVirtual, redraw } = render;
  const state = { ...set.defaults, ...render.state };
  const words = overlay(set.words, options.words);
  const given: Supply = { options, props, state, words, memo, isVirtual, redraw, build };
  for (const control of set.controls) Object.assign(given, control.supply?.(given));
  return { ...render, options: given.options, props: given.props };
}

/** Takes a grid through the steps of all controls. */
export function runSteps(base: Grid, render: Render): { stage: Stage; audit: Audit } {
  const { set, framework, options, props, memo } = render;
  const after = {} as Record<Phase, Grid>;
  const formatCount = memo(countFormatter, base.settings.locale);
  let owned = render.state;
  const stage: Writable<Stage> = {
    ...framework,
    create: framework.runtime.create,
    parts: toParts(props.components, CONTROL_TAGS),
    words: overlay(set.wordsWith(formatCount), options.words),
    formatCount,
    state: { ...set.defaults, ...owned },
    options,
    props,
    base,
    after,
    memo,
    isVirtual: render.isVirtual,
    redraw: render.redraw,
    refresh: () => render.keep((kept) => ({ ...kept })),
    get rowState() {
      return Object.entries(stage.state).filter(([name]) => set.parts.get(name)?.picksRows);
    },
    correct(change) {
      owned = { ...owned, ...change };
      stage.state = { ...stage.state, ...change };
    },
    update(change) {
      const next = { ...owned, ...readParts(set.parts, change) };
      for (const { amend } of set.controls)
        Object.assign(next, amend?.({ ...set.defaults, ...next }, stage));
      render.keep(next);
      options.onStateChange?.(next);
    },
  };

  let grid = base;
  let audit: Audit | undefined;
  for (const phase of PHASES) {
    // All pages share their totals, so from here on a kept total may disagree with a record.
    if (phase === 'page') audit = memo(startAudit, grid);
    grid = runPhase(phase, phase === 'page' ? audit!.grid : grid, stage, set.controls);
    after[phase] = grid;
  }
  return { stage, audit: audit! };
}

function runPhase(phase: Phase, grid: Grid, stage: Stage, controls: readonly Control[]): Grid {
  let run = (): Grid =>
    controls.reduce((soFar, { steps }) => steps?.[phase]?.(soFar, stage) ?? soFar, grid);
  for (const { instead } of controls.toReversed()) {
    const [own, inner] = [instead?.[phase], run];
    if (own) run = () => own(grid, stage, inner);
  }
  return run();
}
