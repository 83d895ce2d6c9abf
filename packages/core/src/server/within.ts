import { MAX_TIMER_MS } from '../api/options.js';
import type { MaybePromise } from '../api/promise.js';

/**
 * What `work` gives, or after `ms` whatever `late` returns or throws. The work itself goes on, unless `late` stops it.
 *
 * @example
 * const plan = await within(200, Promise.resolve('gold'), () => 'unknown');
 */
export function within<T, Late>(ms: number, work: MaybePromise<T>, late: () => Late): Promise<T | Late> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => resolve(new Promise((settle) => settle(late())));
    // After a stall of this process, timers fire before sockets are read. The second timer gives those their turn.
    let timer = setTimeout(() => (timer = setTimeout(giveUp, 0)), timerMs(ms));
    Promise.resolve(work).then(
      (value) => (clearTimeout(timer), resolve(value)),
      (error: Error) => (clearTimeout(timer), reject(error)),
    );
  });
}

/** A timer takes Infinity, NaN and undefined for 1 ms. */
export function timerMs(ms: number): number {
  if (!(ms >= 0)) throw new TypeError(`A time must be a number of milliseconds, 0 or more, and not ${String(ms)}.`);
  return Math.min(ms, MAX_TIMER_MS);
}
