// oxlint-disable typescript/unbound-method -- the runner calls each stage with its own `this`

import { ignore } from '../http/streams.js';
import { isThenable } from '../api/promise.js';
import { returnedValueMisuse } from './answer.js';
import type { Hook } from './hook.js';

/** What happens next: a method of the runner, given the last result. */
export type Stage = (value: never) => void;

interface Waiter {
  readonly fulfilled: (value: unknown) => void;
  readonly rejected: (error: unknown) => void;
}

const NO_HOOKS: readonly Hook[] = [];

/**
 * Runs stages and chains of hooks, for the server and the client alike. It stays synchronous until something returns
 * a thenable, and then picks up where it was. Whatever throws, rejects or interrupts ends up in `failed`.
 */
export abstract class Runner<Abort> {
  /** What a hook gave to `abortWith`. While it is set, `walk` runs no further hook. */
  protected aborted: Abort | undefined = undefined;
  #hooks: readonly Hook[] = NO_HOOKS;
  #position = 0;
  #afterHooks: Stage = ignore;

  /** True while a stage is on the stack. */
  #driving = false;
  #interruption: Error | undefined = undefined;
  #awaited: Promise<unknown> | undefined = undefined;
  #afterAwaited: Stage = ignore;
  /** One pair of callbacks serves every wait, until a wait is given up. */
  #waiter: Waiter | undefined = undefined;

  protected abstract call(hook: Hook): unknown;
  protected abstract failed(error: unknown): void;
  /** Gets what was being waited for, or was just returned, when the run failed or was interrupted. */
  protected abstract abandoned(result: Promise<unknown>): void;

  /** Whether the code that asks was called by a stage, and not by a timer or after an await. */
  protected get isDriving(): boolean {
    return this.#driving;
  }

  /** The hook that ran last. */
  protected get hook(): Hook | undefined {
    return this.#hooks[this.#position - 1];
  }

  /** Gets each hook's result. Most hooks must have none. */
  protected accept(result: unknown): void {
    if (result === undefined) return;
    this.abandoned(Promise.resolve(result));
    throw returnedValueMisuse(this.hook as Hook);
  }

  /** Runs `stage`, and `failed` for as long as something throws. Never throws itself. */
  protected drive(stage: Stage, value?: unknown): void {
    const nested = this.#driving;
    this.#driving = true;
    for (;;) {
      try {
        stage.call(this, value as never);
        this.#throwIfInterrupted();
        break;
      } catch (error) {
        this.#stopWaiting();
        value = this.#interruption ?? error;
        this.#interruption = undefined;
        stage = this.failed;
      }
    }
    this.#driving = nested;
  }

  /** Runs the hooks in turn, and then `next`. */
  protected walk(hooks: readonly Hook[], next: Stage): void {
    this.#throwIfInterrupted();
    this.#hooks = hooks;
    this.#position = 0;
    this.#afterHooks = next;
    this.#advance();
  }

  #advance(): void {
    const hooks = this.#hooks;
    while (this.#position < hooks.length && this.aborted === undefined) {
      const result = this.call(hooks[this.#position++] as Hook);
      if (this.#waits(result, this.#resumeWalk)) return;
      this.accept(result);
    }
    this.#afterHooks(undefined as never);
  }

  #resumeWalk(result: unknown): void {
    this.accept(result);
    this.#advance();
  }

  /** Gives `result` to `next`: now, or once it has settled. */
  protected proceed(result: unknown, next: Stage): void {
    if (!this.#waits(result, next)) next.call(this, result as never);
  }

  /** Waits with no promise. The function that it returns runs `next` at once, unless the run has failed since. */
  protected suspend(next: Stage): (value: unknown) => void {
    const waiter = (this.#waiter = this.#newWaiter());
    this.#afterAwaited = next;
    return waiter.fulfilled;
  }

  /** For a hook that is run outside `walk`: makes it the one that ran last. */
  protected moveTo(hooks: readonly Hook[], index: number): void {
    this.#hooks = hooks;
    this.#position = index + 1;
  }

  /** Those of the current chain that have not begun. */
  protected get hooksLeft(): readonly Hook[] {
    return this.#hooks.slice(this.#position);
  }

  /** Fails the run with `reason`: now if it is waiting, or else as soon as the user's code returns. */
  interrupt(reason: Error): void {
    if (this.#driving) {
      this.#interruption = reason;
    } else {
      this.#stopWaiting();
      this.inAsyncContext(() => this.drive(this.failed, reason));
    }
  }

  /** Runs work that is started by something other than the run itself, such as a timer. */
  protected inAsyncContext(work: () => void): void {
    work();
  }

  #throwIfInterrupted(): void {
    if (this.#interruption !== undefined) throw this.#interruption;
  }

  #waits(result: unknown, next: Stage): boolean {
    if (this.#interruption !== undefined) {
      this.abandoned(Promise.resolve(result));
      throw this.#interruption;
    }
    if (result === undefined || !isThenable(result)) return false;
    const waiter = (this.#waiter ??= this.#newWaiter());
    this.#afterAwaited = next;
    // A native promise is returned as it is. Any other thenable is tamed: one call, later, in this async context.
    this.#awaited = Promise.resolve(result);
    void this.#awaited.then(waiter.fulfilled, waiter.rejected);
    return true;
  }

  #newWaiter(): Waiter {
    const waiter: Waiter = {
      fulfilled: (value) => this.#resume(waiter, this.#afterAwaited, value),
      rejected: (error) => this.#resume(waiter, this.failed, error),
    };
    return waiter;
  }

  #resume(waiter: Waiter, stage: Stage, value: unknown): void {
    if (waiter !== this.#waiter) return;
    this.#awaited = undefined;
    this.drive(stage, value);
  }

  #stopWaiting(): void {
    if (this.#awaited !== undefined) this.abandoned(this.#awaited);
    this.#awaited = this.#waiter = undefined;
  }
}
