import { fail } from '../base/errors.js';
import { A_WRAPPER } from './markers.js';

/** Calls a wrapper outside any render, and throws the message `refusal` if the wrapper uses a hook. */
export type WithoutHooks = (call: () => unknown, refusal: string) => unknown;

/** Throws for a missing framework internal. Otherwise effects would silently run before their cells exist. */
export const missingInternal = (framework: string, part: string): never =>
  fail(
    'missing-peer',
    `${A_WRAPPER} needs the private ${part} of ${framework}, which is missing. Update spanwise.`,
  );
