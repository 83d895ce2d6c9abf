import { andThen, type Filter } from '@sluice/core';
import { isWhole } from '@sluice/core/http';
import { checkOptions, is } from '@sluice/core/options';
import { Order } from '../shared/order.js';
import { answerIfNotModified, isRead } from './preconditions.js';
import { tagOf } from './tag.js';

/** Options of `etag`. */
export interface EtagOptions {
  /** A longer body gets no tag, for hashing holds up other requests. Text counts by character. Default: 1 MiB. */
  readonly maxBytes?: number;
}

/**
 * Tags the 200s of GET and HEAD, unless they are streams or have a tag, and answers 304 to a client that has them.
 *
 * @example
 * createApp({ providers: [etag(), compress()], routes })
 */
export function etag(options: EtagOptions = {}): Filter {
  checkOptions('etag', options, { maxBytes: is.integer(0) });
  const { maxBytes = 1024 * 1024 } = options;
  return {
    name: 'etag',
    priority: Order.ETAG,
    describePolicy: () => ({ effect: 'neutral' }),
    response(request, response) {
      // Without an entity, as from a HEAD route, no writeBody hook follows.
      if (response.entity === undefined && isRead(request)) answerIfNotModified(request, response);
    },
    writeBody(request, response, payload) {
      if (response.status !== 200 || !isRead(request)) return payload;
      if (isWhole(payload) && payload.length <= maxBytes && !response.headers.has('etag')) {
        return andThen(tagOf(payload), (tag) => {
          response.headers.append('etag', tag);
          answerIfNotModified(request, response);
          return payload;
        });
      }
      answerIfNotModified(request, response);
      return payload;
    },
  };
}
