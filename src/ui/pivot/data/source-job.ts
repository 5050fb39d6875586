import type { PivotSource } from '../../../server/protocol/pivot-protocol.js';
import type { Job, Loader } from '../../rows/source/loader.js';
import { isRefusal } from '../../rows/status.js';
import type { Loadable } from './pivot-data.js';

/** What a render gives its source. A new `generation` fetches everything again. */
export interface SourceProps {
  readonly source: PivotSource;
  readonly generation: string;
  readonly firstReply: unknown;
}

/** The status of a job, or of none. `commit` makes it the loader's only one. */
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
