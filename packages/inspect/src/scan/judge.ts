// From requests to verdicts.

import type { Part, Target } from '@sluice/hosts/scan';
import { listText } from '../base/words.js';
import { Attempt, LIMIT_MS, type Plan } from './attempt.js';
import type { Caller } from './callers.js';
import type { Verdict } from './result.js';
import { type Cause, causeByReads, divertedBy, type Stop, stopOf } from './stops.js';
import type { Asked, Send } from './wire.js';

const MOST_LOOKED_PAST = 8;
const UNRUN = 'behind a handler that was not run:';

export interface Setting {
  readonly send: Send;
  readonly callers: readonly Caller[];
  readonly kindOf: Plan['kindOf'];
  readonly nameOf: (part: Part) => string;
  /** Whether `--guard` names it. */
  readonly isGuard: (part: Part) => boolean;
  /** Whether each request for the target meets this other route first, as with `all('/admin/*')`. */
  readonly covers: (route: object, target: Target) => boolean;
  readonly onAttempt: (attempt: Attempt) => void;
}

type Met = Stop & Pick<Finding, 'isUndone'> & Pick<Attempt, 'unrun' | 'files'>;

/** The requests of one caller for one path. Each leaves out what stopped those before it. */
interface Course {
  readonly stops: readonly Met[];
  readonly last: Attempt;
  readonly passed: ReadonlySet<Stop['part']>;
}

export interface Finding extends Verdict {
  /** Another route has taken the request, so it shows nothing of the target. */
  readonly isAstray?: boolean;
  /** Whether what refused has since passed the request on, as one does that lacks a `return`. */
  readonly isUndone?: (() => boolean) | undefined;
  /** What a refused request met before its guard, and that may have answered had it run. */
  readonly ahead?: readonly Part[];
}

/** One for each caller. */
export async function judge(setting: Setting, target: Target, method: string, path: string): Promise<Finding[]> {
  const courses: Course[] = [];
  for (const { headers } of setting.callers)
    courses.push(
      await follow(setting, target, { method, path, headers: { ...target.headers, ...Object.fromEntries(headers) } }),
    );
  return courses.map((course) => findingOf(setting, target, course, courses));
}

function hasArrived({ end, answer }: Attempt): boolean {
  return end !== undefined && (end.route !== undefined || (answer?.status ?? 200) < 300);
}

async function follow(setting: Setting, target: Target, asked: Asked): Promise<Course> {
  const { send, kindOf, onAttempt } = setting;
  const [stops, skipped, passed] = [[] as Met[], [] as Part[], new Set<Stop['part']>()];
  for (;;) {
    const last = await Attempt.run(send, asked, { target, kindOf, skipped });
    onAttempt(last);
    for (const part of last.passed) passed.add(part);
    if (hasArrived(last) && divertedBy(last, target.part) === undefined)
      return { stops, last, passed: passed.add('Sluice') };
    const stop = stopOf(last, asked.path, target.part);
    const { part, status } = stop;
    // It may refuse only for want of what a loader would have found, or of input that a validator asks for.
    const isDeprived =
      stops.some((each) => each.cause !== 'formality') || last.met.some(({ kind }) => kind === 'validator');
    const cause = await causeOf(setting, stop, isDeprived, (watched) =>
      watching(send, asked, { target, kindOf, skipped, watched }),
    );
    stops.push({ part, status, cause, unrun: last.unrun, files: last.files, isUndone: asking(last.passed, part) });
    const isSettled = cause === 'identity' || (status ?? 500) < 300 || part === target.part;
    if (isSettled || typeof part === 'string' || skipped.length === MOST_LOOKED_PAST) return { stops, last, passed };
    skipped.push(part);
  }
}

/** Where the answer alone does not tell, by `--guard` or by what the function reads. */
async function causeOf(
  { isGuard }: Setting,
  stop: Stop,
  isDeprived: boolean,
  watch: (part: Part) => Promise<Attempt>,
): Promise<Cause> {
  const { part, status, cause, mentionsCsrf } = stop;
  if (typeof part === 'string' || cause === 'formality') return cause;
  const isNamed = isGuard(part);
  if (!mentionsCsrf) {
    if (isNamed) return cause !== 'failure' && Number(status) >= 300 ? 'identity' : cause;
    if (cause === 'other' || cause === 'failure') return cause;
  }
  const { reads, lacks, met } = await watch(part);
  const found = causeByReads(stop, reads);
  const mayBeForLack = isDeprived && !isNamed && (lacks.size > 0 || !met.includes(part));
  return mayBeForLack && (found === 'identity' || found === 'doubt') ? 'other' : found;
}

/** The same request again. A rate limit may have run out meanwhile. */
async function watching(send: Send, asked: Asked, plan: Plan): Promise<Attempt> {
  const attempt = await Attempt.run(send, asked, plan);
  const { current, answer } = attempt;
  const isLimited = current !== undefined && current !== plan.watched && answer?.status === 429;
  if (!isLimited || plan.skipped.length >= MOST_LOOKED_PAST) return attempt;
  return watching(send, asked, { ...plan, skipped: [...plan.skipped, current] });
}

/** A function of its own, so that the closure does not keep the request alive. */
function asking(passed: ReadonlySet<unknown>, part: Stop['part']): () => boolean {
  return () => passed.has(part);
}

function findingOf(setting: Setting, target: Target, { stops, last }: Course, all: readonly Course[]): Finding {
  const nameOf = (part: Stop['part']): string => (typeof part === 'string' ? part : setting.nameOf(part));
  const at = ({ part, status, cause }: Stop, result: Verdict['result']): Verdict => {
    const by = nameOf(part);
    const silence = cause === 'failure' ? `no answer from ${by} in ${LIMIT_MS / 1000} s` : `an error from ${by}`;
    return {
      result,
      by,
      status,
      detail: status === null ? silence : `${status} by ${by}`,
    };
  };
  // Any of them may be a guard, so a baseline holds them all.
  const stoppers = stops.filter(({ cause }) => cause !== 'formality').map(({ part }) => part);
  const behind = (part: Part, how: string): Verdict => ({
    result: 'unknown',
    by: nameOf(part),
    status: null,
    detail: `${how} ${nameOf(part)}`,
    stops: [...new Set([part, ...stoppers])].map(nameOf),
  });
  const isForeign = ({ route }: Part): boolean =>
    route !== undefined && route !== target.part.route && !setting.covers(route, target);

  const foreign = stops.map(({ part }) => part).find((part) => typeof part !== 'string' && isForeign(part));
  // What has failed here may answer by itself in real use, as a proxy does, so no later refusal counts.
  const failure = stops.findIndex(({ cause }) => cause === 'failure');
  // Only the credentials differ between the callers.
  const refusal = (failure < 0 ? stops : stops.slice(0, failure)).find(
    ({ cause, part }) => cause === 'identity' || (cause === 'doubt' && all.some(({ passed }) => passed.has(part))),
  );
  if (typeof foreign === 'object') return { ...behind(foreign, 'another route takes it, with'), isAstray: true };
  // That route's handler may answer before the guard is asked.
  const taker = refusal?.unrun.find(isForeign);
  if (taker !== undefined) return { ...behind(taker, UNRUN), isAstray: true };
  // Two file servers often share a folder.
  const server = target.part.kind === 'files' ? refusal?.files[0] : undefined;
  if (server !== undefined) return behind(server, 'behind a file server that was not run:');
  if (refusal !== undefined)
    return { ...at(refusal, 'refused'), isUndone: refusal.isUndone, ahead: [...refusal.files, ...refusal.unrun] };
  if (last.end !== undefined && last.end !== target.part) return { ...behind(last.end, 'shadowed by'), isAstray: true };
  const unexplained = stops.find(({ cause }) => cause !== 'formality') ?? (hasArrived(last) ? undefined : stops[0]);
  if (unexplained !== undefined) {
    if (unexplained.part === target.part && Number(unexplained.status) < 300 && unexplained.status !== null)
      return { result: 'reached', by: null, status: unexplained.status, detail: 'it answers by itself' };
    const isLost = unexplained.part === 'the host' && unexplained.status === 404;
    return { ...at(unexplained, 'unknown'), isAstray: isLost, stops: stoppers.map(nameOf) };
  }
  if (last.unrun[0] !== undefined) return behind(last.unrun[0], UNRUN);
  if (target.part.mayGuard && !setting.isGuard(target.part)) return behind(target.part, 'not run, and may be a guard:');
  const own = last.met.filter(
    (part) => part !== target.part && !part.isAppWide && part.route !== undefined && part.route === target.part.route,
  );
  const past = [...new Set([...stops.map(({ part }) => part), ...own])].map(nameOf);
  return {
    result: 'reached',
    by: null,
    status: null,
    detail: past.length === 0 ? 'no middleware' : `past ${listText(past, 3)}`,
  };
}
