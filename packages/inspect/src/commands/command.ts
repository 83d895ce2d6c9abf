import type { App, MaybePromise } from '@sluice/core';
import type { Line } from '../base/lines.js';

interface Flag {
  readonly short?: string;
  /** What the help calls its value. A switch has none. */
  readonly takes?: string;
  readonly repeats?: boolean;
  readonly help: string;
}

export interface Input {
  /** APP, as the user wrote it. */
  readonly file: string;
  /** As many as the command declares. */
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, string | boolean | (string | boolean)[] | undefined>>;
}

/** One result, for people and for `--json`. */
export interface Report {
  readonly lines: readonly Line[];
  readonly data: object;
  /** A file's text for standard output. The lines then go to standard error. */
  readonly output?: string | undefined;
  readonly hasFindings?: boolean;
}

/** For a command that runs the user's hooks, which may hang or crash the process before there is a report. */
export interface CrashReport {
  /** What to say if the command gets no further. */
  readonly ifStuck: (clause: string) => void;
  /** What to hide in the message of an uncaught error. */
  readonly maskWith: (mask: (text: string) => string) => void;
}

export interface Command {
  readonly name: string;
  /** Those after APP. */
  readonly operands: readonly string[];
  readonly summary: string;
  readonly example: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly run: (app: App, input: Input, crashReport: CrashReport) => MaybePromise<Report>;
}

/** One that needs no Sluice app, and loads its file itself. */
export interface FileCommand extends Omit<Command, 'run'> {
  /** Whether to drop what the user's module prints. */
  readonly hidesOutput: (input: Input) => boolean;
  readonly runFile: (input: Input & { readonly timeoutSeconds: number }, crashReport: CrashReport) => Promise<Report>;
}

export const SHARED_FLAGS: Command['flags'] = {
  json: { help: 'Print JSON.' },
  timeout: { takes: 'SECONDS', help: 'Give up on a module or a request after this long. Default: 30.' },
  help: { short: 'h', help: 'Print this.' },
};

/** The values of a flag that takes one. */
export function valuesOf({ flags }: Pick<Input, 'flags'>, name: string): string[] {
  return [flags[name] ?? []].flat().map(String);
}
