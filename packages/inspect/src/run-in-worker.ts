import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { commandCalled, type Invocation } from './arguments.js';
import { Failure } from './base/failure.js';
import { metadataAdvice } from './base/type-metadata.js';
import { type Outcome } from './outcome.js';

/** What the worker sends. The module may send messages of its own, such as "ready" for a process manager. */
export interface Message {
  readonly sluiceOutcome?: Outcome;
  readonly sluiceStuck?: string;
}

/**
 * Runs a command in a process of its own. Whatever the user's module does there, be it printing, listening, looping or
 * calling `process.exit(0)`, it cannot spoil the output, hang the command or pass a check.
 */
export async function runInWorker(invocation: Invocation): Promise<Outcome> {
  const { file, timeoutSeconds } = invocation;
  const command = commandCalled(invocation.command);
  const output = 'hidesOutput' in command && command.hidesOutput(invocation) ? 'ignore' : 2;
  const worker = fork(fileURLToPath(new URL('./worker.js', import.meta.url)), {
    stdio: ['ignore', output, output, 'ipc'],
  });
  let outcome: Outcome | undefined;
  let stuck: string | undefined;
  worker.on('message', (message: Message | null) => {
    stuck = message?.sluiceStuck ?? stuck;
    outcome ??= message?.sluiceOutcome;
  });
  worker.send(invocation, () => {});
  const timer = setTimeout(() => worker.kill('SIGKILL'), timeoutSeconds * 1000);
  const [code, signal] = await once(worker, 'close').finally(() => clearTimeout(timer));
  if (outcome !== undefined) return outcome;
  if (worker.killed) {
    throw new Failure(
      stuck === undefined
        ? `${file} was still busy after ${timeoutSeconds} s. Export the app from a module that only builds it, or raise --timeout.`
        : `${stuck} in ${timeoutSeconds} s. If it needs longer, raise --timeout.`,
    );
  }
  // Nest ends the process when it cannot build a module.
  const advice =
    [file, invocation.flags['host-routes'] ?? []]
      .flat()
      .map((each) => metadataAdvice(String(each)))
      .find(Boolean) ?? '';
  const ended = stuck === undefined ? `${file} ended the process` : `${stuck}: the process ended`;
  throw new Failure(
    `${ended} too soon (${signal ?? `code ${code}`}). Does it call process.exit, or await something that never comes?${advice}`,
  );
}
