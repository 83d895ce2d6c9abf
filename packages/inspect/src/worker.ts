// The process in which the user's module runs. It gets one invocation and sends back one outcome.

import { once } from 'node:events';
import { watchHosts } from '@sluice/hosts/node';
import { commandCalled, type Invocation } from './arguments.js';
import { Failure, inOneLine } from './base/failure.js';
import { loadApp } from './base/modules.js';
import type { CrashReport, Report } from './commands/command.js';
import { outcomeOf } from './outcome.js';
import type { Message } from './run-in-worker.js';

const [invocation] = (await once(process, 'message')) as [Invocation];

// A scan takes `process.exit` from the user's module.
const exit = process.exit.bind(process);
let mask: ((text: string) => string) | undefined;
const crashReport: CrashReport = {
  ifStuck: (clause) => send({ sluiceStuck: clause }, () => {}),
  maskWith: (given) => (mask = given),
};

process.on('disconnect', () => process.exit());
// So that a module which waits for nothing ends the process, rather than running into the timeout.
process.channel?.unref();
process.on('uncaughtException', (error: NodeJS.ErrnoException | undefined) => {
  // The app is often running while it is inspected, and nothing here needs the module's own server.
  if (error?.code !== 'EADDRINUSE') end(new Failure(`${invocation.file} threw ${inOneLine(error, mask)}`));
});

// Before any of the user's modules loads, for the app's module may export the host too.
if (invocation.command !== 'trace') watchHosts();

const command = commandCalled(invocation.command);
const report =
  'runFile' in command
    ? command.runFile(invocation, crashReport)
    : loadApp(invocation.file).then((app) => command.run(app, invocation, crashReport));
report.then(end, (error) => end(Failure.from(error)));

function end(result: Report | Failure): void {
  send({ sluiceOutcome: outcomeOf(result) }, () => exit());
}

function send(message: Message, sent: () => void): void {
  process.send?.(message, sent);
}
