import type { InteractiveOptions } from '../api/options.js';
import type { RowStatus } from './row-model.js';

/** Whether a server has refused a request, and so would refuse it again. */
export const isRefusal = (error: unknown): boolean =>
  (error as { code?: unknown } | undefined)?.code === 'invalid-request';

/** The status that an app reports in its props, which do not say which state the rows belong to. */
export function statusFromProps({ loading, error, onRetry }: InteractiveOptions): RowStatus {
  const isStale = !!(loading || error);
  const retry = isRefusal(error) ? undefined : onRetry;
  return { isLoading: !!loading, error, retry, isStale, hasOtherFilters: isStale };
}
