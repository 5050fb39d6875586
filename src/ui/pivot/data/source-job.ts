import type { PivotSource } from '../../../server/protocol/pivot-protocol.js';
import type { Job, Loader } from '../../rows/source/loader.js';
import { isRefusal } from '../../rows/status.js';
import type { Loadable } from './pivot-data.js';

/** The props of a `PivotTable` that its requests depend on. */
export interface SourceProps {
  readonly source: PivotSource;
  /** Changes with `sourceKey` and with each reload. Replies of an earlier generation are fetched again. */
  readonly generation: string;
  readonly firstReply: unknown;
}

/** Gives `value` with the loading status of `job`. Its `commit` starts that job, if any, and cancels the loader's others. */
export function trackJob<Value>(
  loader: Loader,
  value: Value | undefined,
  job?: [id: string, Job],
): Loadable<Value> {
  const jobs = new Map(job && [job]);
  const { isLoading, error } = loader.statusOf(jobs);
  const retry = error && !isRefusal(error) ? loader.retry : undefined;
  return { value, isLoading, error, retry, commit: () => loader.run(jobs) };
}
