import { render } from './base/lines.js';
import { table } from './base/table.js';
import { type Command, type FileCommand, SHARED_FLAGS } from './commands/command.js';
import { COMMANDS } from './commands/index.js';

const FOOTER = `APP is a JavaScript or TypeScript module that exports an app, as "app" or by default. FILE starts or exports any host.
Exit codes: 0 on success, 1 when check, diff, --baseline or --check finds something, 2 when the command could not do its job.
`;

export function usageOf(command: Command | FileCommand): string {
  return ['sluice', command.name, 'runFile' in command ? 'FILE' : 'APP', ...command.operands].join(' ');
}

export function overview(): string {
  const commands = columns(COMMANDS.map((command) => [usageOf(command), command.summary]));
  return `See and audit an app's filter chains.\n\n${commands}\nEvery command takes --help and --json. sluice --version prints the version.\n${FOOTER}`;
}

export function helpFor(command: Command | FileCommand): string {
  const flags = Object.entries({ ...command.flags, ...SHARED_FLAGS }).map(([name, { short, takes, help }]) => [
    `${short ? `-${short},` : '   '} --${name} ${takes ?? ''}`,
    help,
  ]);
  return `${usageOf(command)}\n\n${command.summary}\n\n${columns(flags)}\nExample: ${command.example}\n\n${FOOTER}`;
}

function columns(rows: readonly (readonly string[])[]): string {
  return render(table(rows, '  '), false);
}
