import React, { createElement } from 'react';
import { fail } from '../../core/base/errors.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { missingInternal, type WithoutHooks } from '../../core/jsx/framework-internals.js';

// React has no public way to see the hooks that a function calls, so this file goes through its
// dispatcher, as React's own DevTools and compiler runtime do.

type Hook = (...args: unknown[]) => unknown;
type Dispatcher = Readonly<Record<string, Hook>>;
type Internals = Record<string, Record<string, unknown> | undefined>;

const internals = React as unknown as Internals;
const react19 = internals.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
const react18 = internals.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;
const holder = (react19 ?? react18?.ReactCurrentDispatcher ?? {}) as Record<string, Dispatcher>;
const CURRENT = react19 ? 'H' : 'current';

type Effect = readonly [hook: string, args: unknown[]];

function Effects({ effects }: { effects: readonly Effect[] }): null {
  for (const [hook, args] of effects) (React as unknown as Dispatcher)[hook]!(...args);
  return null;
}

const lacksDispatcher = (): never => missingInternal(`React ${React.version}`, 'dispatcher');

/** The state of the wrapper that is running. */
let held: Effect[] = [];
let real: Dispatcher;
let waitsFor: unknown;

const holding = new WeakMap<Dispatcher, Dispatcher>();

/** Puts a dispatcher in place that lists effects, and hands all other hooks to the current one. */
function startHolding(): void {
  real = holder[CURRENT] ?? lacksDispatcher();
  if (!holding.has(real)) {
    const hooks: Record<string, Hook> = { ...real };
    for (const hook in real) {
      if (/^use(Effect|LayoutEffect|ImperativeHandle)$/.test(hook)) {
        hooks[hook] = (...args) => void held.push([hook, args]);
      } else if (hook.startsWith('use')) hooks[hook] = (...args) => passOn(hook, args);
    }
    holding.set(real, hooks);
  }
  holder[CURRENT] = holding.get(real)!;
}

/** React changes its dispatcher within any hook that unwraps a promise, so each is followed up. */
function passOn(hook: string, args: unknown[]): unknown {
  holder[CURRENT] = real;
  // The promise of an action is out of reach, but React renders again when it settles.
  if (/^use(ActionState|FormState|Transition)$/.test(hook)) waitsFor = new Promise(() => {});
  else if (hook === 'use') waitsFor = args[0];
  const value = real[hook]!(...args);
  waitsFor = undefined;
  startHolding();
  return value;
}

export const holdEffects: Runtime['holdEffects'] = (call, key) => {
  // A wrapper may render another table to a string.
  const [outerHeld, outerReal] = [held, real];
  const effects: Effect[] = [];
  waitsFor = undefined;
  startHolding();
  held = effects;
  try {
    return [call(), effects.length ? createElement(Effects, { key, effects }) : undefined];
  } finally {
    if (holder[CURRENT] === holding.get(real)) holder[CURRENT] = real;
    [held, real] = [outerHeld, outerReal];
  }
};

/** A hook that waits throws a mark in place of its promise. */
export function awaited(): unknown {
  return (waitsFor as { status?: string } | undefined)?.status === 'rejected'
    ? undefined
    : waitsFor;
}

/** Hooks that give the same result whether or not anything is mounted. */
const PURE: Dispatcher = {
  useMemoCache: (size) => new Array(size as number).fill(Symbol.for('react.memo_cache_sentinel')),
  useMemo: (compute) => (compute as Hook)(),
  useCallback: (callback) => callback,
  useDebugValue: () => {},
};

/** Runs a wrapper outside any host. The React Compiler's cache starts empty each time. */
export const withoutHooks: WithoutHooks = (call, refusal) => {
  // The React of Server Components has no state, and all of its hooks work anywhere.
  if (!React.useState) return call();
  if (!(CURRENT in holder)) lacksDispatcher();
  const before = holder[CURRENT]!;
  holder[CURRENT] = new Proxy(PURE, {
    get: (pure, hook: string) =>
      pure[hook] ?? (hook.startsWith('use') ? () => fail('invalid-child', refusal) : undefined),
  });
  try {
    return call();
  } finally {
    holder[CURRENT] = before;
  }
};
