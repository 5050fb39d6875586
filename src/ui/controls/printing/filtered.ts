import { countRecords } from '../../../data/query/axes.js';
import { ownWords } from '../../interactive/kit.js';
import { isFiltered } from '../filtering/filtering.js';
import { isOnServer, isUnsettled, recordCountOf } from '../server/server.js';
import type { PrintStage } from './part.js';

/** Says that filters leave rows out. Paper has no filter boxes to tell by. */
export function describeFilter(stage: PrintStage): string | undefined {
  const { after, options, state, words } = stage;
  if (!isFiltered(state)) return undefined;
  const onServer = isOnServer(options);
  const served = isUnsettled(options) ? undefined : recordCountOf(options);
  const rows = onServer ? served : countRecords(after.rows);
  const total = onServer ? undefined : countRecords(after.columns);
  if (!onServer && rows === total) return undefined;
  const own = ownWords(stage);
  if (own.printedFilter || !own.filter) return words.printedFilter(rows, total);
  // A table that was translated gets no English.
  const count = [rows, total]
    .filter((one) => one !== undefined)
    .map(stage.formatCount)
    .join(' / ');
  return count ? `${own.filter}: ${count}` : own.filter;
}
