type Chunk = string | Uint8Array;
type Pulled = IteratorResult<Chunk, undefined>;

/** Where the events of one stream come from. */
export interface Source {
  /** Makes it call its sink once, now or later. */
  ask(): void;
  close(): unknown;
}

export interface Sink {
  give(event: Chunk): void;
  end(): void;
  fail(error: unknown): void;
}

const DONE: Pulled = { done: true, value: undefined };

/**
 * A source's events, with a comment in each silence. No generator, for one could not be closed while it waits. Whatever a
 * pull makes lives until the next event, in every open stream, so it makes one promise and no timer.
 */
export class EventStream implements AsyncIterableIterator<Chunk>, Sink {
  readonly #source: Source;
  readonly #keepAliveMs: number | false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pulledAt = 0;
  /** Settles the pull that is waiting, if one is. */
  #resolve: ((pulled: Pulled | Promise<never>) => void) | undefined;
  /** The source's answer may outlast many comments. */
  #isAsked = false;
  /** An answer that came while a comment was on its way. */
  #early: (() => void) | undefined;
  #isClosed = false;

  constructor(open: (sink: Sink) => Source, keepAliveMs: number | false) {
    this.#source = open(this);
    this.#keepAliveMs = keepAliveMs;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Pulled> {
    return new Promise(this.#pull);
  }

  async return(): Promise<Pulled> {
    this.end();
    await this.#source.close();
    return DONE;
  }

  give(value: Chunk): void {
    if (this.#resolve === undefined) return void (this.#early = () => this.give(value));
    this.#isAsked = false;
    this.#settle({ done: false, value });
  }

  end(): void {
    this.#close(DONE);
  }

  fail(error: unknown): void {
    if (this.#resolve === undefined) this.#early = () => this.fail(error);
    else this.#close(Promise.reject(error));
  }

  readonly #pull = (resolve: (pulled: Pulled | Promise<never>) => void): void => {
    if (this.#isClosed) return resolve(DONE);
    this.#resolve = resolve;
    if (this.#keepAliveMs !== false) {
      this.#pulledAt = performance.now();
      if (this.#timer === undefined) this.#awaitSilence(this.#keepAliveMs);
    }
    const early = this.#early;
    this.#early = undefined;
    if (this.#isAsked) return early?.();
    this.#isAsked = true;
    this.#source.ask();
  };

  #awaitSilence(ms: number): void {
    const since = this.#pulledAt;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#resolve === undefined) return;
      if (this.#pulledAt === since) this.#settle({ done: false, value: ':\n\n' });
      else this.#awaitSilence(Math.max(0, this.#pulledAt + Number(this.#keepAliveMs) - performance.now()));
    }, ms);
  }

  #settle(pulled: Pulled | Promise<never>): void {
    this.#resolve?.(pulled);
    this.#resolve = undefined;
  }

  #close(last: Pulled | Promise<never>): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    this.#settle(last);
  }
}
