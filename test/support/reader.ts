import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from 'vitest';

/** In output that a page shows, `…` stands for any text. */
function expectShown(output: string, shown: string, step: string) {
  const parts = shown.trimEnd().split(/\n?…\n?/);
  const pattern = parts.map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('.*');
  if (!new RegExp(`^${pattern}$`, 's').test(output.trimEnd())) expect.soft(output, step).toBe(shown);
}

/** Does what a page's code blocks tell its reader to do. It has a method for each language. */
export class Reader {
  protected folder: string;
  protected readonly env: NodeJS.ProcessEnv;
  /** The functions and variables that earlier commands have left in the terminal. */
  #definitions = '';
  #status = 0;

  constructor(folder: string, env: NodeJS.ProcessEnv) {
    this.folder = folder;
    this.env = env;
  }

  /** Returns the number of blocks. */
  async follow(text: string) {
    const blocks = [...text.matchAll(/^```(.*)\n([^]*?)^```/gm)];
    for (const [, language, code] of blocks) {
      expect(this, `a reader of ${language}`).toHaveProperty(language);
      await this[language](code);
    }
    return blocks.length;
  }

  /** A whole file, named by its first line. */
  js(code: string) {
    writeFileSync(join(this.folder, /^\/\/ (\S+)\n/.exec(code)![1]), code);
  }

  /** Changes to the file that the first line names, with `@@` between them. Each must fit in exactly one place. */
  diff(code: string) {
    const [header, name] = /^--- (\S+)\n/.exec(code)!;
    const file = join(this.folder, name);
    for (const change of code.slice(header.length).split('@@\n')) {
      const before = change.replace(/^\+.*\n/gm, '').replace(/^[- ]/gm, '');
      const after = change.replace(/^-.*\n/gm, '').replace(/^[+ ]/gm, '');
      const around = readFileSync(file, 'utf8').split(before);
      expect(around, `${name} has, once:\n${before}`).toHaveLength(2);
      writeFileSync(file, around.join(after));
    }
  }

  /** Commands that must succeed. */
  async sh(code: string) {
    for (const command of code.trimEnd().split('\n')) {
      const output = await this.#run(command);
      expect(this.#status, `${command}\n${output}`).toBe(0);
    }
  }

  /** Commands after `$ `, each with its output. One may fail only if the next shows its exit code. */
  async console(code: string) {
    const steps = [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)];
    expect(steps.map(([text]) => text).join('')).toBe(code);
    for (const [at, [, command, shown]] of steps.entries()) {
      expectShown(await this.#run(command), shown, command);
      if (steps[at + 1]?.[1] !== 'echo $?') expect.soft(this.#status, command).toBe(0);
    }
  }

  async #run(command: string) {
    const script = `${this.#definitions}(exit ${this.#status})\n{ ${command}\n} 2>&1\necho "$? $PWD" >&2`;
    const { stdout, stderr } = await promisify(execFile)('bash', ['-c', script], { cwd: this.folder, env: this.env });
    const [, status, folder] = /^(\d+) (.*)\n$/.exec(stderr)!;
    this.#status = Number(status);
    this.folder = folder;
    if (/^(export |\w+\(\) )/.test(command)) this.#definitions += `${command}\n`;
    return stdout;
  }
}
