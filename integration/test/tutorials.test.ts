import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pages, textOf } from '../../test/support/docs.js';
import { Reader } from '../../test/support/reader.js';
import { root } from '../../test/support/workspace.js';
import { freePort, startProcess } from '../support/processes.js';
import { usersEnv } from '../support/shell.js';

const env = { ...usersEnv, NO_COLOR: '1', npm_config_audit: 'false', npm_config_update_notifier: 'false' };

/** Has a second terminal, for the server. */
class TutorialReader extends Reader {
  server: Awaited<ReturnType<typeof startProcess>> | undefined;

  override async sh(code: string) {
    if (!code.endsWith('node server.js\n')) return super.sh(code);
    await this.server?.stop();
    this.server = await startProcess('bash', ['-c', `exec env ${code}`], /Listening/, { cwd: this.folder, env });
  }

  /** All that the server has printed since it began to listen. */
  log(shown: string) {
    return vi.waitFor(() => expect(this.server?.output().replace(/^Listening.*\n/, '')).toBe(shown), 10_000);
  }
}

test.each(pages().filter((page) => page.startsWith('docs/tutorial-')))(
  'a reader who follows %s sees what it shows',
  { timeout: 600_000 },
  async (page) => {
    const home = mkdtempSync(join(tmpdir(), 'sluice-tutorial-'));
    const reader = new TutorialReader(home, env);
    onTestFinished(async () => {
      await reader.server?.stop();
      rmSync(home, { recursive: true });
    });
    const text = textOf(page)
      .replaceAll('/path/to/sluice', root)
      .replaceAll(/\b3000\b/g, String(await freePort()));
    expect(await reader.follow(text)).toBeGreaterThan(10);
  },
);
