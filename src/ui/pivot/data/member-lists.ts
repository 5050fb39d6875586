import { isObject } from '../../../core/base/content.js';
import { quote } from '../../../core/base/errors.js';
import type { Display } from '../../../core/values/display.js';
import type { Dimension } from '../../../data/cube/model.js';
import { splitWords } from '../../../data/matching/words.js';
import type { PivotMembersRequest } from '../../../server/protocol/pivot-protocol.js';
import { MAX_WORD_LENGTH, MAX_WORDS } from '../../../server/protocol/protocol.js';
import type { Job } from '../../rows/source/loader.js';
import { Loader } from '../../rows/source/loader.js';
import { DEBOUNCE } from '../../rows/source/source-rows.js';
import type { Loadable, MemberKeys } from './pivot-data.js';
import type { SourceProps } from './source-job.js';
import { trackJob } from './source-job.js';
import { failReply, fromReplyKey } from './view-reply.js';
import { zoneOfRequest } from './view-request.js';

/** Fetches the members for the filter that is open, and caches them by their request until it closes. */
export class MemberLists {
  readonly #loader: Loader;
  readonly #lists = new Map<string, MemberKeys>();

  constructor(onChange: () => void) {
    this.#loader = new Loader(onChange);
  }

  read(
    { source, generation }: SourceProps,
    dimension: Dimension,
    search: string,
    display: Display,
  ): Loadable<MemberKeys> {
    const requestOf = (words: readonly string[]): PivotMembersRequest => ({
      type: 'members',
      field: dimension.name,
      words,
      locale: `${display.locale}`,
      ...zoneOfRequest(display),
    });
    const idOf = (request: PivotMembersRequest): string => JSON.stringify([generation, request]);
    // A search goes to the server only if its first list was truncated. The dialog searches a whole list itself.
    const first = this.#lists.get(idOf(requestOf([])));
    const words = first?.count === undefined ? [] : splitWords(search).slice(0, MAX_WORDS);
    const request = requestOf(words.map((word) => word.slice(0, MAX_WORD_LENGTH)));
    const list = this.#lists.get(idOf(request));
    if (list) return trackJob(this.#loader, list);
    const job: Job = async (signal) => {
      if (words.length) await new Promise((resolve) => setTimeout(resolve, DEBOUNCE));
      signal.throwIfAborted();
      const reply = await source(request, signal);
      const { keys, count } = isObject(reply) ? reply : ({} as Record<string, unknown>);
      if (!Array.isArray(keys)) return failReply(`is ${quote(reply)}. Give { keys, count }`);
      const isTruncated = words.length > 0 || Number(count) > keys.length;
      const found = {
        keys: keys.map((key) => fromReplyKey(key, dimension)),
        count: isTruncated ? Number(count) : undefined,
      };
      return () => this.#lists.set(idOf(request), found);
    };
    return trackJob(this.#loader, [...this.#lists.values()].at(-1), [idOf(request), job]);
  }

  stop(): void {
    this.#loader.run(new Map());
    this.#lists.clear();
  }
}
