let count = 0;

/** For a framework's code to call when it finds that a router which it had read has changed. */
export function noteGrowth(): void {
  count++;
}

/** A listing that was made at another count may be out of date. */
export function growth(): number {
  return count;
}
