import { expect, test } from 'vitest';
import { textOf } from '../support/docs.js';
import { project } from './support.js';

const { write, run } = project();
const page = textOf('docs/scan.md');
write('app.cjs', /```js\n(.*?)```/s.exec(page)![1]);
const shown = [...page.matchAll(/```text\n\$ sluice scan (.*?)\n(.*?)```/gs)].map(([, line, output]) => [line, output]);

test('the page shows two runs', () => expect(shown).toHaveLength(2));

test.concurrent.each(shown)('sluice scan %s prints what the page shows', { timeout: 30_000 }, async (line, output) => {
  const args = line.match(/'[^']*'|\S+/g)!.map((arg) => arg.replaceAll("'", ''));
  const start = output.replace(/…\n$/, '');
  expect((await run(...args)).stdout.slice(0, start === output ? undefined : start.length)).toBe(start);
});
