import { fail } from '../base/errors.js';

/** Calls a wrapper outside any host, and fails with `refusal` if it uses a hook. */
export type WithoutHooks = (call: () => unknown, refusal: string) => unknown;

/** Without the private part, effects would run before their cells exist, and nothing would say so. */
export const missingInternal = (framework: string, part: string): never =>
  fail(
    'missing-peer',
    `A component among the markers needs the private ${part} of ${framework}, which is missing. Update spanwise.`,
  );
