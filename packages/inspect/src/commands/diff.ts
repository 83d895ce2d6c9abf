import { exampleRequests } from '@sluice/testing';
import { accessOf } from '../audit/access.js';
import { type Audit, auditOf } from '../audit/audit.js';
import { hostName } from '../audit/variants.js';
import { Failure } from '../base/failure.js';
import { write } from '../base/files.js';
import { bad, faint, good, type Line, strong, toJson, warning } from '../base/lines.js';
import { count } from '../base/words.js';
import type { Change } from '../diff/change.js';
import { compare, type ExampleFinder } from '../diff/compare.js';
import { notYetStored } from '../diff/not-stored.js';
import { summarized } from '../diff/summary.js';
import { forComparing, forStoring } from '../snapshot/coarse.js';
import { notInSnapshot } from '../snapshot/not-examined.js';
import { readSnapshot } from '../snapshot/read.js';
import { takeSnapshot } from '../snapshot/snapshot.js';
import { isDamaged, usable } from '../snapshot/stored-file.js';
import { assertNoFaults, HOST_ROUTES, NO_GUARDS, notExaminedLines, withFaults } from './auditing.js';
import { type Command, valuesOf } from './command.js';
import { hostFor } from './host-choice.js';

const TONES = { wider: bad, unknown: warning, narrower: good };

export const diff: Command = {
  name: 'diff',
  operands: ['SNAPSHOT'],
  summary: 'Exit 1 if the policy differs from a committed snapshot, and say how.',
  example: 'sluice diff src/app.ts chains.json --fail-on wider',
  flags: {
    update: { help: 'Write the snapshot, and exit 0.' },
    'fail-on': { takes: 'CHANGE', help: '"wider" exits 1 only for wider and unknown changes. Default: "any".' },
    ...HOST_ROUTES,
    ...NO_GUARDS,
  },
  async run(app, input, crashReport) {
    const [file = ''] = input.operands;
    const [failOn = 'any'] = valuesOf(input, 'fail-on');
    if (failOn !== 'any' && failOn !== 'wider') throw new Failure('--fail-on takes "wider" or "any".');
    const host = await hostFor(app, input, crashReport, { isVerdict: true });
    const audit = auditOf(app, host);
    const now = takeSnapshot(audit);
    const read = await readSnapshot(file);
    const stored = read === 'missing' || isDamaged(read) ? undefined : read;
    if (host?.guarded === undefined && !input.flags['no-guards'] && stored?.hostRoutes?.some(({ chains }) => chains)) {
      throw new Failure(`${file} holds the host's guards. Give --host-routes with the module that exports the host.`);
    }
    const compared = stored === undefined ? { snapshot: now, functions: [] } : forComparing(now, stored);
    const found = stored === undefined ? [] : compare(stored, compared.snapshot, exampleFinder(audit));
    const summary = summarized(found);
    const changes = found.map(({ listedAs: _listedAs, ...change }) => change);
    const lines = summary.flatMap(changeLines);
    const held = input.flags.update ? forStoring(now, file) : compared;
    const unseen = [...notInSnapshot(audit, held), ...audit.notExamined];

    if (input.flags.update) {
      assertNoFaults(audit);
      if (stored?.hostRoutes !== undefined && !audit.seesHost) {
        throw new Failure(
          `${file} holds the host's routes, which this would drop. Give --host-routes, or delete the file first.`,
        );
      }
      await write(file, toJson(held.snapshot));
      const wrote = `Wrote ${count(audit.rows.length, 'route')} to ${file}.`;
      return {
        data: { changes, updated: true, notExamined: unseen },
        lines: [...lines, [wrote], ...notExaminedLines(unseen)],
      };
    }
    const notExamined = [...notYetStored(usable(read, file, 'snapshot'), held.snapshot, file), ...unseen];
    return withFaults(audit.faults, {
      hasFindings: changes.some(({ direction }) => failOn === 'any' || direction !== 'narrower'),
      data: { changes, updated: false, notExamined },
      lines: [...lines, ...verdict(summary, file), ...notExaminedLines(notExamined)],
    });
  },
};

function exampleFinder({ app, rows }: Audit): ExampleFinder {
  const hostRows = new Map(rows.filter(({ hostRoute }) => hostRoute).map((row) => [row.name, row]));
  return (route) => {
    if ('hooks' in route) return exampleRequests(app, route)[0];
    const row = hostRows.get(hostName(route));
    const deciding = JSON.stringify(row?.access[0]);
    return row?.hostRoute?.through.find((reach) => JSON.stringify(accessOf(reach.chain)) === deciding)?.example;
  };
}

function changeLines({ subject, text, direction, witness }: Change): Line[] {
  const line = [TONES[direction](direction.padEnd(10)), strong(subject), ` ${text}`];
  return witness === undefined ? [line] : [line, [' '.repeat(12), faint(witness)]];
}

function verdict(summary: readonly Change[], file: string): Line[] {
  if (summary.length === 0) return [[good(`No change since ${file}.`)]];
  const counts = Object.keys(TONES).flatMap((direction) => {
    const { length } = summary.filter((change) => change.direction === direction);
    return length === 0 ? [] : `${length.toLocaleString('en')} ${direction}`;
  });
  return [
    [],
    [
      `${count(summary.length, 'change')} since ${file}: ${counts.join(', ')}. If all is as meant, run again with --update.`,
    ],
  ];
}
