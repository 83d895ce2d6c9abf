#!/usr/bin/env node
import { Failure } from './base/failure.js';
import { render, toJson } from './base/lines.js';
import { type Outcome, outcomeOf } from './outcome.js';
import { version } from './version.js';

const args = process.argv.slice(2);
const { stdout, stderr } = process;

// A reader such as `head` may leave early, which changes nothing about the verdict.
stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  if (args[0] === '--version' || args[0] === '-v') stdout.write(`${version()}\n`);
  else await runCommand();
} catch (error) {
  print(outcomeOf(Failure.from(error)));
}

/** The commands are most of what there is to load, so they are imported only here. */
async function runCommand(): Promise<void> {
  const [{ readArguments }, { runInWorker }] = await Promise.all([
    import('./arguments.js'),
    import('./run-in-worker.js'),
  ]);
  const asked = readArguments(args);
  if (typeof asked === 'string') stdout.write(asked);
  else print(await runInWorker(asked));
}

function print({ code, lines, data, output }: Outcome): void {
  const wantsJson = args.includes('--json');
  const stream = code === 2 || output !== undefined ? stderr : stdout;
  if (wantsJson) stdout.write(toJson(data));
  else if (output !== undefined) stdout.write(output);
  if (code === 2 || !wantsJson) stream.write(render(lines, stream.isTTY && stream.hasColors()));
  process.exitCode = code;
}
