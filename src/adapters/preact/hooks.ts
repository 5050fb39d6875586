import { Component, createElement } from 'preact';
import type { Runtime } from '../../core/jsx/elements.js';
import { missingInternal } from '../../core/jsx/framework-internals.js';

/** Preact's internal component instance. `__h` lists the layout effects for its next commit. */
interface Instance {
  readonly __h: unknown[];
  held?: Set<unknown>;
}

function Effects(this: unknown, { held }: { held: Set<unknown> }): null {
  (this as Instance).__h.push(...held);
  held.clear();
  return null;
}

/** Only layout effects are deferred: the others run after the paint, when the table is already rendered. */
export const holdEffects: Runtime['holdEffects'] = (call, key, self) => {
  const host = self as Instance;
  if (!Array.isArray(host.__h)) missingInternal('Preact', 'list of effects');
  // On a server, component instances are plain objects.
  if (self instanceof Component && isOnServer(self)) missingInternal('Preact', 'parent node');
  const output = call();
  for (const effect of host.__h.splice(0)) {
    host.held ??= new Set();
    host.held.add(effect);
  }
  return [output, host.held && createElement(Effects, { key, held: host.held })];
};

/** `__P` is the DOM node that a component renders into. */
export const isOnServer = (self: unknown): boolean => !('__P' in (self as object));
