import { parseArgs } from 'node:util';
import { Failure } from './base/failure.js';
import { type Command, type FileCommand, type Input, SHARED_FLAGS, valuesOf } from './commands/command.js';
import { COMMANDS } from './commands/index.js';
import { helpFor, overview, usageOf } from './help.js';

/** A command line that has been understood. */
export interface Invocation extends Input {
  readonly command: string;
  readonly timeoutSeconds: number;
}

const DAY_SECONDS = 86_400;

/** What to run, or else the help to print. */
export function readArguments([name, ...rest]: readonly string[]): Invocation | string {
  if (name === '--help' || name === '-h') return overview();
  if (name === 'help') return rest[0] === undefined ? overview() : helpFor(commandCalled(rest[0]));
  const command = commandCalled(name);
  const { values: flags, positionals } = parse(command, rest);
  if (flags.help) return helpFor(command);
  for (const [flag, values] of Object.entries(flags)) {
    if (Array.isArray(values) && values.length > 1 && !command.flags[flag]?.repeats) {
      throw new Failure(`Give --${flag} only once.`);
    }
    // As from a variable that is not set.
    if (command.flags[flag]?.takes === 'FILE' && valuesOf({ flags }, flag).includes('')) {
      throw new Failure(`--${flag} needs the name of a file.`);
    }
  }
  const [file, ...operands] = positionals;
  if (file === undefined || operands.length !== command.operands.length) {
    // The arguments are not repeated, for a stray one is often half of a header that lacked its quotes.
    throw new Failure(
      `Too ${positionals.length > command.operands.length ? 'many' : 'few'} arguments. Use: ${usageOf(command)}`,
    );
  }
  if (positionals.includes('')) throw new Failure(`An argument is empty. Use: ${usageOf(command)}`);
  const timeoutSeconds = Number(valuesOf({ flags }, 'timeout')[0] ?? 30);
  if (!(timeoutSeconds > 0 && timeoutSeconds <= DAY_SECONDS)) {
    throw new Failure(`--timeout takes a number of seconds, above 0 and up to ${DAY_SECONDS}.`);
  }
  return { command: command.name, file, operands, flags, timeoutSeconds };
}

export function commandCalled(name: string | undefined): Command | FileCommand {
  const command = COMMANDS.find((each) => each.name === name);
  if (command !== undefined) return command;
  const isNamed = name !== undefined && !name.startsWith('-');
  const known = COMMANDS.map((each) => each.name).join(', ');
  throw new Failure(
    `${isNamed ? `There is no command "${name}".` : 'The command comes first.'} Use ${known}, or --help.`,
  );
}

function parse(command: Omit<Command, 'run'>, args: string[]): { values: Input['flags']; positionals: string[] } {
  const options = Object.entries({ ...command.flags, ...SHARED_FLAGS }).map(([name, { takes, short }]) => {
    const type = takes === undefined ? 'boolean' : 'string';
    return [name, { type, multiple: takes !== undefined, ...(short && { short }) }] as const;
  });
  try {
    return parseArgs({ args, options: Object.fromEntries(options), allowPositionals: true });
  } catch (error) {
    const [firstSentence] = (error as Error).message.split(/\.\s|\.$/);
    throw new Failure(`${firstSentence}. See sluice ${command.name} --help.`);
  }
}
