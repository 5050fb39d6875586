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
let suspendedOn: unknown;

const interceptors = new WeakMap<Dispatcher, Dispatcher>();

/** Installs a dispatcher that records effects, and forwards all other hooks to React's own. */
function installInterceptor(): void {
  real = holder[CURRENT] ?? lacksDispatcher();
  if (!interceptors.has(real)) {
    const hooks: Record<string, Hook> = { ...real };
    for (const hook in real) {
      if (/^use(Effect|LayoutEffect|ImperativeHandle)$/.test(hook)) {
        hooks[hook] = (...args) => void held.push([hook, args]);
      } else if (hook.startsWith('use')) hooks[hook] = (...args) => forwardHook(hook, args);
    }
    interceptors.set(real, hooks);
  }
  holder[CURRENT] = interceptors.get(real)!;
}

/** React swaps its dispatcher within any hook that unwraps a promise, so ours is reinstalled after each. */
function forwardHook(hook: string, args: unknown[]): unknown {
  holder[CURRENT] = real;
  // The promise of an action is not accessible, but React renders again when it settles.
  if (/^use(ActionState|FormState|Transition)$/.test(hook)) suspendedOn = new Promise(() => {});
  else if (hook === 'use') suspendedOn = args[0];
  const value = real[hook]!(...args);
  suspendedOn = undefined;
  installInterceptor();
  return value;
}

export const holdEffects: Runtime['holdEffects'] = (call, key) => {
  // A wrapper may render another table to a string.
  const [outerHeld, outerReal] = [held, real];
  const effects: Effect[] = [];
  suspendedOn = undefined;
  installInterceptor();
  held = effects;
  try {
    return [call(), effects.length ? createElement(Effects, { key, effects }) : undefined];
  } finally {
    if (holder[CURRENT] === interceptors.get(real)) holder[CURRENT] = real;
    [held, real] = [outerHeld, outerReal];
  }
};

/** The promise that a hook suspended on. React throws a sentinel in place of that promise. */
export function awaited(): unknown {
  return (suspendedOn as { status?: string } | undefined)?.status === 'rejected'
    ? undefined
    : suspendedOn;
}

/** Hooks that give the same result whether or not anything is mounted. */
const PURE: Dispatcher = {
  useMemoCache: (size) => new Array(size as number).fill(Symbol.for('react.memo_cache_sentinel')),
  useMemo: (compute) => (compute as Hook)(),
  useCallback: (callback) => callback,
  useDebugValue: () => {},
};

/** Runs a wrapper outside any render. The React Compiler's cache starts empty each time. */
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
