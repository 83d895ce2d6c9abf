import type { App } from '@sluice/core';
import { Failure } from '../base/failure.js';
import { pathOf, write } from '../base/files.js';
import { loadApp } from '../base/modules.js';
import { count } from '../base/words.js';
import { pageOf } from '../page/document.js';
import { otherFindingsOf } from '../page/findings.js';
import { notRefusedIn, scanPageOf } from '../page/scan.js';
import { readScan } from '../page/scan-file.js';
import { auditFor, HOST_ROUTES, notExaminedLines, withFaults } from './auditing.js';
import { type CrashReport, type FileCommand, type Input, type Report, valuesOf } from './command.js';

export const page: FileCommand = {
  name: 'page',
  operands: [],
  summary: 'Write one self-contained web page. Here FILE is an APP, or a .json file from sluice scan --json.',
  example: 'sluice page src/app.ts -o chains.html',
  flags: {
    output: { short: 'o', takes: 'FILE', help: 'Where to write it. Default: chains.html, or scan.html.' },
    ...HOST_ROUTES,
  },
  hidesOutput: () => false,
  runFile: async (input, crashReport) =>
    /\.json$/i.test(input.file) ? ofScan(input) : ofApp(await loadApp(input.file), input, crashReport),
};

async function ofApp(app: App, input: Input, crashReport: CrashReport): Promise<Report> {
  const [file = 'chains.html'] = valuesOf(input, 'output');
  const audit = await auditFor(app, input, crashReport);
  const findings = otherFindingsOf(audit);
  await write(file, await pageOf(audit, findings, input.file));
  const { rows, notExamined } = audit;
  const unguarded = rows.filter((row) => row.unguarded).length;
  const others = findings.length > 0 ? `, ${count(findings.length, 'other finding')}` : '';
  return withFaults(audit.faults, {
    data: { file, routes: rows.length, unguarded, ...(findings.length > 0 && { findings }) },
    lines: [
      [`Wrote ${file}: ${count(rows.length, 'route')}, ${unguarded} unguarded${others}.`],
      ...notExaminedLines(notExamined),
    ],
  });
}

async function ofScan(input: Input): Promise<Report> {
  const [file = 'scan.html'] = valuesOf(input, 'output');
  if (valuesOf(input, 'host-routes').length > 0)
    throw new Failure("A scan has the host's routes already. Leave out --host-routes.");
  if (pathOf(file) === pathOf(input.file)) throw new Failure(`${file} is the scan. Give -o another name.`);
  const scan = await readScan(input.file);
  await write(file, await scanPageOf(scan, input.file));
  const [routes, notRefused] = [scan.routes.length, notRefusedIn(scan)];
  return {
    data: { file, routes, notRefused },
    lines: [
      [`Wrote ${file}: ${count(routes, 'route')}, ${notRefused} not refused to a stranger.`],
      ...notExaminedLines(scan.notExamined),
    ],
  };
}
