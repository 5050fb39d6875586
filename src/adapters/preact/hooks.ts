import { Component, createElement, options } from 'preact';
import { useState } from 'preact/hooks';
import { fail } from '../../core/base/errors.js';
import type { Runtime } from '../../core/jsx/elements.js';
import { missingInternal, type WithoutHooks } from '../../core/jsx/framework-internals.js';

/** A component as Preact keeps it. `__h` lists the layout effects for its next commit. */
interface Mounted {
  readonly __h: unknown[];
  held?: Set<unknown>;
}

function Effects(this: unknown, { held }: { held: Set<unknown> }): null {
  (this as Mounted).__h.push(...held);
  held.clear();
  return null;
}

/** Only layout effects need holding: the others run after the paint, when the table is drawn. */
export const holdEffects: Runtime['holdEffects'] = (call, key, self) => {
  const host = self as Mounted;
  if (!Array.isArray(host.__h)) missingInternal('Preact', 'list of effects');
  // A server's components are plain objects.
  if (self instanceof Component && isOnServer(self)) missingInternal('Preact', 'parent node');
  const output = call();
  for (const effect of host.__h.splice(0)) {
    host.held ??= new Set();
    host.held.add(effect);
  }
  return [output, host.held && createElement(Effects, { key, held: host.held })];
};

/** Preact tells the option `__h` of each hook, before the hook does anything. */
export const withoutHooks: WithoutHooks = (call, refusal) => {
  const hooked = options as { __h?: unknown };
  const before = hooked.__h;
  try {
    if (!isToldOfHooks(hooked)) missingInternal('Preact', 'option for hooks');
    hooked.__h = () => fail('invalid-child', refusal);
    return call();
  } finally {
    hooked.__h = before;
  }
};

/** Tries the option on a hook, which it stops before that takes any state. */
function isToldOfHooks(hooked: { __h?: unknown }): boolean {
  hooked.__h = () => {
    throw hooked;
  };
  try {
    useState();
  } catch (thrown) {
    return thrown === hooked;
  }
  return false;
}

/** `__P` is the DOM node that a component renders into. */
export const isOnServer = (self: unknown): boolean => !('__P' in (self as object));
