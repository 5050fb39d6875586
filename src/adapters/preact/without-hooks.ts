import { options } from 'preact';
import { useState } from 'preact/hooks';
import { fail } from '../../core/base/errors.js';
import { missingInternal, type WithoutHooks } from '../../core/jsx/framework-internals.js';

/** Preact calls `options.__h` at the start of each hook, before the hook does anything. */
export const withoutHooks: WithoutHooks = (call, refusal) => {
  const hookOptions = options as { __h?: unknown };
  const before = hookOptions.__h;
  try {
    if (!supportsHookOption(hookOptions)) missingInternal('Preact', 'option for hooks');
    hookOptions.__h = () => fail('invalid-child', refusal);
    return call();
  } finally {
    hookOptions.__h = before;
  }
};

/** Tests that Preact calls `options.__h`, with a hook that is aborted before it allocates any state. */
function supportsHookOption(hookOptions: { __h?: unknown }): boolean {
  hookOptions.__h = () => {
    throw hookOptions;
  };
  try {
    useState();
  } catch (thrown) {
    return thrown === hookOptions;
  }
  return false;
}
